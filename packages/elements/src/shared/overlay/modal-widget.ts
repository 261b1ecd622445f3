import { controlled } from '@tansy/core';
import { type Child, html, type HtmlBuilder, type Part, ref } from '@tansy/html';
import { stamped } from '@tansy/html/internal';
import { checkHeading } from '#dev/elements';
import { CROSS, glyph } from '../icons/glyph.js';
import { Language, type LocaleProps } from '../../i18n/language.js';
import { hasContent, optionalPart } from '../base/has-content.js';
import { uniqueId } from '../base/unique-id.js';
import { type Size, SIZES } from '../base/vocabulary.js';
import { act, Widget, type WidgetMsg, type WidgetProps, widgetProps } from '../base/widget.js';
import type { AnyProps } from '@tansy/core/internal';
import { dialogStrings } from './dialog.strings.js';
import { type DialogClose, showModal } from './modal.js';
import type { modalStyles } from './modal.styles.js';

/** The props of a Dialog, which a Drawer has too. */
export interface DialogProps extends WidgetProps, LocaleProps {
  /** The title, which is also the dialog's name for assistive technology. */
  heading: string;
  /** A quieter line under the heading, which describes the dialog. */
  subheading?: Child;
  /** A row at the foot, such as actions, which stays while the content scrolls. */
  footer?: Child;
  /** Marks it as an urgent message, so that screen readers say its content at once. */
  alert?: boolean;
  /** Whether it is open. Inline, it stays so until the parent answers `close` with `false`. */
  open?: boolean;
  /** Whether it starts open, when nothing controls `open`. */
  defaultOpen?: boolean;
  /** How wide it is. It always fits the screen. */
  size?: Size;
  /** Its content, given with `.add()`. It is in the page only while the dialog is open. */
  children?: Child;
}

/** The events of a Dialog or a Drawer. */
export interface DialogEvents {
  /** The user asked for it to close. Closing it from code emits nothing. */
  close: DialogClose;
}

/** The kinds of {@link DialogProps}. */
export const dialogProps = {
  ...widgetProps,
  locale: 'string',
  heading: 'string',
  subheading: 'content',
  footer: 'content',
  alert: 'boolean',
  open: 'boolean',
  defaultOpen: 'boolean',
  size: { kind: SIZES, default: 'medium' },
  children: 'content',
} as const;

type ModalParts = Record<keyof typeof modalStyles, Part>;

/** What a Dialog and a Drawer share: all but their shape. */
export abstract class ModalWidget<Props extends DialogProps & AnyProps> extends Widget<
  Props,
  DialogEvents
> {
  readonly #open = controlled<DialogProps, 'open'>(this, 'open', 'defaultOpen', false);
  readonly #language = new Language(this);
  readonly #headingId = uniqueId();
  readonly #dialog = ref<HTMLDialogElement>();
  readonly #body = ref();
  #hide: (() => void) | undefined;

  /** Whether it is open now. */
  get open(): boolean {
    return this.#open.get();
  }

  /** The `<dialog>`, with all that is in it. */
  protected frame(parts: ModalParts): HtmlBuilder<'dialog', WidgetMsg> {
    const { open } = this;
    const { subheading, size, alert } = this.props;
    const described = alert ? 'body' : hasContent(subheading) && 'subheading';
    // Only a script can make it modal. Until then it merely shows.
    return stamped(html.dialog(), () => ({ open: open ? '' : undefined }))
      .role(alert ? 'alertdialog' : undefined)
      .aria('describedby', open && described ? `${this.#headingId}-${described}` : undefined)
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .ref(this.#dialog)
      .dataset('size', size)
      .aria('labelledby', open ? this.#headingId : undefined)
      .add(open && this.#inside(parts));
  }

  #inside(parts: ModalParts): Child<WidgetMsg> {
    const { heading, subheading, children, footer }: DialogProps = this.props;
    checkHeading(this, heading);
    return [
      html
        .h2()
        .part(parts.heading)
        .id(this.#headingId)
        // Its callbacks run before the content's, so a dialog opens before one that is inside it.
        .onRender(() => this.#show())
        .onMount(() => () => this.#hide?.())
        .add(heading),
      optionalPart(parts.subheading, subheading, html.div().id(`${this.#headingId}-subheading`)),
      html.div().part(parts.body).id(`${this.#headingId}-body`).ref(this.#body).add(children),
      optionalPart(parts.footer, footer),
      // It comes last so that the browser gives the first focus to the content.
      html
        .button()
        .part(parts.close)
        .type('button')
        .aria('label', this.#language.strings('dialog', dialogStrings).close)
        .onMount(this.#language.follow)
        .on('click', () => this.#request('button'))
        .add(glyph(CROSS)),
    ];
  }

  #show(): void {
    const dialog = this.#dialog.current;
    if (!dialog?.isConnected || dialog.matches(':modal')) return;
    this.#hide?.();
    this.#hide = showModal(dialog, {
      body: this.#body.current!,
      request: (reason, value) => this.send(this.#request(reason, value)),
      // The render that follows shows it again, if it should still be open.
      lost: (byScript) => this.send(act('lost', () => byScript && this.#open.set(false))),
    });
  }

  #request(reason: DialogClose['reason'], value = ''): WidgetMsg {
    return act('close', () => {
      if (!this.open) return;
      this.#open.set(false);
      this.orders.emit('close', { reason, value });
    });
  }
}
