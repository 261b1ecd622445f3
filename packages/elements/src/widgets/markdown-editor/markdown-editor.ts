import type { PropDeclarations } from '@tansy/core';
import { type Child, css, html, type HtmlBuilder, ref } from '@tansy/html';
import { glyph } from '../../shared/icons/glyph.js';
import { indexForKey } from '../../shared/focus/arrow-keys.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { Markdown } from '../markdown/index.js';
import { MarkdownReader, toHtml } from '../../shared/markdown/parse.js';
import {
  TextField,
  type TextFieldEvents,
  type TextFieldProps,
  textFieldProps,
} from '../../shared/control/text-field.js';
import { applyFormat, type Format } from './format.js';
import { markdownEditorStrings } from './markdown-editor.strings.js';
import { markdownEditorParts as parts } from './markdown-editor.styles.js';

const NARROW = 560;
const PANES = ['write', 'preview'] as const;
const TOOLS: Record<Format, [key: string, path: string]> = {
  bold: ['b', 'M4.5 3h4a2.4 2.4 0 0 1 0 4.8h-4zM4.5 7.8h4.7a2.6 2.6 0 0 1 0 5.2h-4.7z'],
  italic: ['i', 'M7 3h5M4 13h5M9.5 3l-3 10'],
  link: ['k', 'M6.5 11H5a3 3 0 0 1 0-6h1.5M9.5 5H11a3 3 0 0 1 0 6H9.5M5.5 8h5'],
};

/** The props of a {@link MarkdownEditor}. */
export interface MarkdownEditorProps extends TextFieldProps {
  /** The height of the panes, as a CSS length. */
  height?: string;
  /** The text of a button that emits `submit`. Without it there is only Ctrl+Enter. */
  submitLabel?: string;
}

/** The events of a {@link MarkdownEditor}. */
export interface MarkdownEditorEvents extends TextFieldEvents {
  /** The user pressed Ctrl+Enter or the submit button. `html` is escaped as the preview is. */
  submit: { source: string; html: string };
}

/** Markdown source beside its live preview: `MarkdownEditor.build().label('Comment')`. */
export class MarkdownEditor extends Widget<MarkdownEditorProps, MarkdownEditorEvents> {
  static parts = parts;
  static props = {
    ...textFieldProps,
    height: { kind: 'string', default: '16rem' },
    submitLabel: 'string',
  } as const satisfies PropDeclarations<MarkdownEditorProps>;
  static events = ['change', 'submit'] as const;

  readonly #field: TextField = new TextField(this as never, parts);
  readonly #preview = ref();
  #narrow = false;
  #pane: (typeof PANES)[number] = 'write';
  /** The scroll that was our own doing, and must not be answered. */
  #echo: { pane: Element; top: number } | undefined;

  readonly #submit = act('submit', () => {
    const blocks = new MarkdownReader().read(this.value);
    // The preview says why it was refused.
    if (typeof blocks === 'string') this.#pane = 'preview';
    else if (!this.#area.checkValidity()) {
      this.#pane = 'write';
      this.orders.afterRender(() => this.#area.focus());
    } else if (this.#area.matches(':read-write'))
      this.orders.emit('submit', { source: this.value, html: toHtml(blocks) });
  });

  /** Its source. */
  get value(): string {
    return this.#field.text;
  }

  get #area(): HTMLTextAreaElement {
    return this.#field.input.current as unknown as HTMLTextAreaElement;
  }

  #onKey(event: KeyboardEvent): WidgetMsg | undefined {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.isComposing)
      return undefined;
    const format = (Object.keys(TOOLS) as Format[]).find(
      (name) => TOOLS[name][0] === event.key.toLowerCase(),
    );
    if (!format && event.key !== 'Enter') return undefined;
    event.preventDefault();
    return format ? void applyFormat(this.#area, format) : this.#submit;
  }

  /** Scrolls the other pane as far through its length. */
  #follow(leader: Element, other: Element | undefined): void {
    if (!other || (this.#echo?.pane === leader && this.#echo.top === leader.scrollTop)) return;
    const room = ({ scrollHeight, clientHeight }: Element): number => scrollHeight - clientHeight;
    other.scrollTop = (leader.scrollTop / (room(leader) || 1)) * room(other);
    this.#echo = { pane: other, top: other.scrollTop };
  }

  #measure(box: HTMLElement): () => void {
    const check = (): void => {
      const narrow = box.offsetWidth > 0 && box.offsetWidth < NARROW;
      if (narrow !== this.#narrow) this.send(act('resize', () => (this.#narrow = narrow)));
    };
    // In the next frame, since the answer changes the size that is observed.
    const observer = new ResizeObserver(() =>
      this.orders.after(
        0,
        act('measure', () => (check(), this.orders.skipRender())),
        { key: 'measure' },
      ),
    );
    observer.observe(box);
    check();
    return () => observer.disconnect();
  }

  #tabs(strings: typeof markdownEditorStrings): Child<WidgetMsg> {
    const { id } = this.#field.frame;
    const choose = (at: number): WidgetMsg => act('pane', () => (this.#pane = PANES[at]!));
    const tabs = PANES.map((name, at) =>
      html
        .button()
        .part(parts.tab)
        .type('button')
        .role('tab')
        .id(`${id}-${name}-tab`)
        .disabled(!!this.props.disabled)
        .tabindex(name === this.#pane ? 0 : -1)
        .aria('selected', name === this.#pane)
        .aria('controls', `${id}-${name}`)
        .on('click', () => choose(at))
        .on('keydown', (event) => {
          const to = indexForKey(event, 'horizontal', at, PANES.length);
          if (to === undefined) return undefined;
          event.preventDefault();
          (event.currentTarget.parentElement!.children[to] as HTMLElement).focus();
          return choose(to);
        })
        .add(strings[name]),
    );
    return html.div().role('tablist').aria('labelledby', this.#field.frame.labelId).add(tabs);
  }

  #bar(strings: typeof markdownEditorStrings): Child<WidgetMsg> {
    const { disabled, readonly, submitLabel } = this.props;
    const button = html
      .button()
      .type('button')
      .disabled(!!(disabled || readonly));
    // The keyboard has the shortcuts.
    const tools = (Object.keys(TOOLS) as Format[]).map((name) => {
      const shortcut = `Control+${TOOLS[name][0].toUpperCase()}`;
      return button
        .part(parts.tool)
        .tabindex(-1)
        .aria('label', strings[name])
        .aria('keyshortcuts', shortcut)
        .title(strings[name])
        .on('mousedown', (event) => event.preventDefault())
        .on('click', () => applyFormat(this.#area, name))
        .add(glyph(TOOLS[name][1]));
    });
    const isWriting = !this.#narrow || this.#pane === 'write';
    return html
      .div()
      .part(parts.bar)
      .add(
        this.#narrow && this.#tabs(strings),
        isWriting && tools,
        submitLabel &&
          button
            .part(parts.submit)
            .on('click', () => this.#submit)
            .add(submitLabel),
      );
  }

  view(): Child<WidgetMsg> {
    const { label, height, locale } = this.props;
    const { id, language } = this.#field.frame;
    const strings = language.strings('markdownEditor', markdownEditorStrings);
    const pane = (name: (typeof PANES)[number]): HtmlBuilder<'div'> =>
      html
        .div()
        .id(`${id}-${name}`)
        .hidden(this.#narrow && name !== this.#pane)
        // A Form sends this to show an error.
        .on('beforematch', () => this.send(act('pane', () => (this.#pane = name))))
        .when(this.#narrow, (box) => box.role('tabpanel').aria('labelledby', `${id}-${name}-tab`));
    const area = this.#field
      .wire(html.textarea().part(parts.input) as unknown as HtmlBuilder<'input'>)
      .on('keydown', (event) => this.#onKey(event))
      .on('scroll', ({ currentTarget }) => this.#follow(currentTarget, this.#preview.current));
    const preview = pane('preview')
      .part(parts.preview)
      .ref(this.#preview)
      .when(!this.#narrow, (box) => box.role('group').aria('label', strings.previewOf(label)))
      .tabindex(this.#narrow ? 0 : -1)
      .on('scroll', ({ currentTarget }) => this.#follow(currentTarget, this.#area))
      .add(Markdown.build().source(this.value).locale(locale).level(3));
    const box = html
      .div()
      .part(parts.control)
      .dataset('narrow', this.#narrow ? '' : undefined)
      .style(css().variable('--_height', height))
      .onMount((node) => this.#measure(node));
    const content = box.add(this.#bar(strings), pane('write').add(area), preview);
    // Its bar is where a floating label would go.
    return this.#field.view(content, { empty: undefined });
  }
}
