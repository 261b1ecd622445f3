import type { PropDeclarations } from '@tansy/core';
import { type Child, html, type HtmlBuilder } from '@tansy/html';
import { checkButton } from '#dev/elements';
import { type IconSource, iconView } from '../../shared/icons/icon-view.js';
import { Language, type LocaleProps } from '../../i18n/language.js';
import { hasContent } from '../../shared/base/has-content.js';
import { type Size, SIZES, type Tone, TONES } from '../../shared/base/vocabulary.js';
import {
  act,
  Widget,
  type WidgetMsg,
  type WidgetProps,
  widgetProps,
} from '../../shared/base/widget.js';
import { buttonStrings } from '../../shared/base/loading.strings.js';
import { buttonParts } from './button.styles.js';
import { spinnerView } from '../../shared/icons/spinner-view.js';

/** The props of a {@link Button}. */
export interface ButtonProps extends WidgetProps, LocaleProps {
  /** The text, which is also the button's name for assistive technology. */
  label: string;
  /** Shows the icon alone, in a square. The label still names the button. */
  labelHidden?: boolean;
  /** How much it stands out, from `solid` down to `ghost`. */
  variant?: 'solid' | 'soft' | 'outline' | 'ghost';
  /** What its colour says. */
  tone?: Tone;
  /** Its height, which it shares with every control of that size. */
  size?: Size;
  /** An icon before the label. */
  icon?: IconSource;
  /** Content after the label, such as an Icon or a count. */
  trailing?: Child;
  /** Takes it out of use and out of the tab order. */
  disabled?: boolean;
  /** Shows a spinner and ignores presses. It keeps its width, its name and the focus. */
  loading?: boolean;
  /** Takes the focus when the page loads, or when the dialog around it opens. */
  autofocus?: boolean;
  /** Makes it a link to this URL. One that would run script is refused. */
  href?: string;
  /** Where a link opens, such as `_blank`. */
  target?: string;
  /** Makes a link save its file, under this name if one is given. */
  download?: boolean | string;
  /** What it does to its form. */
  type?: 'button' | 'submit' | 'reset';
  /** The id of the form that it submits or resets, if it stands outside that, as in a Dialog's footer. */
  form?: string;
  /** The name under which a submit button sends its value. */
  name?: string;
  /** What a submit button sends, or answers a Dialog with. */
  value?: string;
}

/** The events of a {@link Button}. */
export interface ButtonEvents {
  /** It was pressed, by pointer or by key. `preventDefault()` stops a link or a submit. */
  click: MouseEvent;
}

/** A button, or a link that looks like one: `Button.build().label('Save').on('click', () => 'save')`. */
export class Button extends Widget<ButtonProps, ButtonEvents> {
  /** @internal It checks its label itself. */
  static checksLabel = false;
  static parts = buttonParts;
  static props = {
    ...widgetProps,
    locale: 'string',
    label: 'string',
    labelHidden: 'boolean',
    variant: { kind: ['solid', 'soft', 'outline', 'ghost'], default: 'solid' },
    tone: { kind: TONES, default: 'accent' },
    size: { kind: SIZES, default: 'medium' },
    icon: 'string',
    trailing: 'content',
    disabled: 'boolean',
    loading: 'boolean',
    autofocus: 'boolean',
    href: 'string',
    target: 'string',
    download: 'string',
    type: { kind: ['button', 'submit', 'reset'], default: 'button' },
    form: 'string',
    name: 'string',
    value: 'string',
  } as const satisfies PropDeclarations<ButtonProps>;
  static events = ['click'] as const;

  readonly #language = new Language(this);

  view(): Child<WidgetMsg> {
    const { label, labelHidden, icon, trailing, loading, variant, tone, size } = this.props;
    checkButton(label, labelHidden, icon);
    return this.#control()
      .part(buttonParts.root)
      .id(this.props.id)
      .class(this.props.class)
      .autofocus(this.props.autofocus)
      .dataset('variant', variant)
      .dataset('tone', tone)
      .dataset('size', size)
      .dataset('labelHidden', labelHidden ? '' : undefined)
      .on('click', (event) => this.#click(event))
      .when(loading, (control) =>
        // `disabled` would drop the focus. Few screen readers speak `aria-busy`, so it is described too.
        control
          .aria('busy', true)
          .aria('disabled', true)
          .aria('description', this.#language.strings('button', buttonStrings).loading)
          .onMount(this.#language.follow),
      )
      .add(
        icon ? iconView(icon).part(buttonParts.icon) : null,
        html.span().part(buttonParts.label).add(label),
        hasContent(trailing) &&
          !labelHidden &&
          html.span().part(buttonParts.trailing).add(trailing),
        loading ? spinnerView().part(buttonParts.spinner) : null,
      );
  }

  #control(): HtmlBuilder<'span'> {
    const { href, target, download, disabled, loading, type, form, name, value } = this.props;
    const control =
      href === undefined
        ? html.button().type(type).form(form).name(name).value(value).disabled(disabled)
        : html
            .a()
            .role('link')
            .when(!disabled, (link) => link.href(href).target(target).download(download))
            // Only the rendered link tells whether its URL was refused.
            .onRender((link) => {
              link.ariaDisabled = loading || !link.hasAttribute('href') ? 'true' : null;
            });
    return control as HtmlBuilder<'span'>;
  }

  #click(event: MouseEvent & { currentTarget: HTMLElement }): WidgetMsg | undefined {
    if (this.props.loading || event.currentTarget.matches('a:not([href])')) {
      // Enter in a field clicks the form's submit button, so this stops that too.
      event.preventDefault();
      event.stopPropagation();
      return undefined;
    }
    return act('click', () => {
      this.orders.skipRender();
      this.orders.emit('click', event);
    });
  }
}
