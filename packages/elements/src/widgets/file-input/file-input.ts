import type { Handle, PropDeclarations } from '@tansy/core';
import { isBeforeScript } from '@tansy/html/internal';
import { type Child, each, html, ref } from '@tansy/html';
import { FieldValue } from '../../shared/control/field-value.js';
import { type FieldProps, fieldProps } from '../../shared/control/field.props.js';
import { fieldStrings } from '../../shared/control/field.strings.js';
import { carriers, type FormHooks, joinForm } from '../../shared/control/form.js';
import { FieldFrame } from '../../shared/control/frame.js';
import { CROSS, glyph } from '../../shared/icons/glyph.js';
import { ignoreRepeats } from '../../shared/base/repeat-clicks.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { fileInputStrings, folderStrings } from './file-input.strings.js';
import { fileInputParts as parts } from './file-input.styles.js';
import { MAX_ENTRIES, offeredIn, unpack } from './folders.js';
import { admit, formatSize, pathOf, type Refusal } from './limits.js';

const UPLOAD = 'M8 10.5v-8M5 5.5l3-3l3 3M2.5 10.5v3h11v-3';
const NONE: readonly File[] = [];
const MAX_REASONS = 5;

/** The props of a {@link FileInput}. */
export interface FileInputProps extends FieldProps<readonly File[] | null> {
  /** The files. Inline, giving them makes the parent their owner. */
  value?: readonly File[] | null;
  /** The files that it starts with, and that its form's reset goes back to. */
  defaultValue?: readonly File[] | null;
  /** The types that it takes, as extensions or media types: `image/*, .pdf`. */
  accept?: string;
  /** Takes several files, and adds new ones to those that it has. */
  multiple?: boolean;
  /** The most files that it holds, if it takes several. */
  maxFiles?: number;
  /** The most bytes in one file. */
  maxSize?: number;
  /** Says what to leave out of a folder, by a path such as `site/.git`. By default the system's own litter. */
  ignore?: (path: string) => boolean;
}

/** The events of a {@link FileInput}. */
export interface FileInputEvents {
  /** The user added or removed files. It carries all that there are now. */
  change: readonly File[];
  /** Some files broke a limit. Each reason also shows under the control. */
  refuse: readonly Refusal[];
}

/** A field for files, which can be picked, dropped or pasted: `FileInput.build().label('Photo')`. */
export class FileInput extends Widget<FileInputProps, FileInputEvents> {
  static parts = parts;
  static props = {
    ...fieldProps,
    value: 'object',
    defaultValue: 'object',
    accept: 'string',
    multiple: 'boolean',
    maxFiles: 'number',
    maxSize: 'number',
    ignore: 'object',
  } as const satisfies PropDeclarations<FileInputProps>;
  static events = ['change', 'refuse'] as const;

  readonly #value = new FieldValue<readonly File[] | null>(this as never, NONE);
  readonly #frame = new FieldFrame(this, parts);
  readonly #input = ref<HTMLInputElement>();
  /** The orders that are reading folders. */
  readonly #reading = new Set<Handle>();
  #refusals: readonly Refusal[] = [];
  #dragging = false;
  #flagged = false;

  readonly #form: FormHooks = {
    reset: () => {
      for (const order of this.#reading) order.cancel();
      this.#value.reset(() => ((this.#refusals = []), (this.#flagged = false)));
      // The form empties the native input after its event.
      this.orders.after(
        0,
        act('refill', () => {}),
      );
    },
  };

  /** Its files. */
  get value(): readonly File[] {
    return this.#value.get() ?? NONE;
  }

  get #editable(): boolean {
    return !this.props.readonly && !this.#input.current?.matches(':disabled');
  }

  get #maxFiles(): number {
    return this.props.multiple ? (this.props.maxFiles ?? Infinity) : 1;
  }

  #take(offered: readonly File[], refused: readonly Refusal[] = []): WidgetMsg {
    return act('offer', () => {
      const { accept, multiple, maxSize = Infinity } = this.props;
      this.#dragging = false;
      if (!this.#editable || !(offered.length + refused.length)) return;
      const limits = { accept, maxSize, maxFiles: this.#maxFiles };
      const kept = multiple ? this.value : [];
      const { files, refusals } = admit(kept, offered, limits);
      this.#refusals = [...refused, ...refusals];
      // A refused file does not cost the user the one that was there.
      if (files.length > kept.length) this.#value.change(files);
      if (this.#refusals.length) this.orders.emit('refuse', this.#refusals);
    });
  }

  #offer(transfer: DataTransfer | null): WidgetMsg {
    const offered = offeredIn(transfer);
    if (!offered.some(({ folder }) => folder)) return this.#take(offered.map(({ file }) => file));
    return act('unpack', () => {
      this.#dragging = false;
      if (!this.#editable) return;
      const read = async (): Promise<WidgetMsg> => {
        const found = await unpack(offered, this.props).finally(() => this.#reading.delete(order));
        return this.#take(found.files, found.refusals);
      };
      const order = this.orders.perform(read);
      this.#reading.add(order);
    });
  }

  #remove(file: File): WidgetMsg {
    return act('remove', () => {
      this.#refusals = [];
      this.#input.current?.focus();
      this.#value.change(this.value.filter((other) => other !== file));
    });
  }

  #drag(event: DragEvent & { currentTarget: HTMLElement }): WidgetMsg | undefined {
    const { type, dataTransfer, currentTarget, relatedTarget } = event;
    const hasFiles = !!dataTransfer?.types.includes('Files');
    if (hasFiles) {
      // Or else the browser would leave the page to show the file.
      event.preventDefault();
      if (type === 'drop') return this.#offer(dataTransfer);
      dataTransfer!.dropEffect = this.#editable ? 'copy' : 'none';
    }
    const isOver = type === 'dragover' || currentTarget.contains(relatedTarget as Node | null);
    const dragging = hasFiles && isOver && this.#editable;
    return dragging === this.#dragging ? undefined : act('drag', () => (this.#dragging = dragging));
  }

  /** The native input holds the files, so that it submits them and knows when it is empty. */
  #fill(input: HTMLInputElement): void {
    const transfer = new DataTransfer();
    for (const file of this.value) transfer.items.add(file);
    // After user-event's `upload`, `files` is read-only until this.
    input.value = '';
    input.files = transfer.files;
    carriers.set(this, () => this.#fill(input));
    joinForm(input, this.#form);
  }

  #reasons(strings: typeof fileInputStrings): string[] {
    const { accept = '', maxSize = 0 } = this.props;
    const { locale } = this.#frame.language;
    const folders = this.#frame.language.strings('folder', folderStrings);
    const limits = {
      type: accept,
      size: formatSize(maxSize, locale),
      count: this.#maxFiles.toLocaleString(locale),
    };
    const reasons = this.#refusals
      .slice(0, MAX_REASONS)
      .map(({ file, reason, folder }) =>
        folder
          ? folders[folder](file.name, MAX_ENTRIES.toLocaleString(locale))
          : strings[reason](pathOf(file), limits[reason]),
      );
    const more = this.#refusals.length - MAX_REASONS;
    return more > 0 ? [...reasons, strings.more(more.toLocaleString(locale))] : reasons;
  }

  #row(file: File, strings: typeof fileInputStrings): Child<WidgetMsg> {
    const remove = html.button().part(parts.remove).type('button').disabled(!!this.props.disabled);
    return html
      .li()
      .part(parts.file)
      .add(
        html.bdi().part(parts.name).title(pathOf(file)).add(file.name),
        html.span().part(parts.size).add(formatSize(file.size, this.#frame.language.locale)),
        !this.props.readonly &&
          remove
            .aria('label', strings.remove(file.name))
            .on('click', (event) => (ignoreRepeats(event), this.#remove(file)))
            .add(glyph(CROSS)),
      );
  }

  view(): Child<WidgetMsg> {
    const { accept, multiple, readonly, required, size } = this.props;
    const { language } = this.#frame;
    const strings = language.strings('fileInput', fileInputStrings);
    const files = this.value;
    const problem =
      this.#flagged && required && !files.length
        ? language.strings('field', fieldStrings).required
        : '';
    const input = this.#frame
      .input(problem)
      .part(parts.input)
      .ref(this.#input)
      .type('file')
      .name(this.#frame.name)
      .accept(accept)
      .dataset('served', isBeforeScript() ? '' : undefined)
      .multiple(!!multiple)
      // A file input knows no `readonly`.
      .readonly(false)
      .required(!!required && !readonly)
      .aria('disabled', readonly || undefined)
      .on('click', (event) => void (readonly && event.preventDefault()))
      .on('change', ({ currentTarget }) => this.#take([...(currentTarget.files ?? [])]))
      .on('invalid', () => act('flag', () => (this.#flagged = true)))
      .onRender((node) => this.#fill(node));
    const area = html
      .div()
      .part(parts.control)
      .dataset('size', size)
      .dataset('dragging', this.#dragging ? '' : undefined)
      .on('dragover', (event) => this.#drag(event))
      .on('dragleave', (event) => this.#drag(event))
      .on('drop', (event) => this.#drag(event))
      .on('paste', ({ clipboardData }) => this.#offer(clipboardData))
      .add(glyph(UPLOAD), multiple ? strings.promptMany : strings.promptOne, input);
    const rows = each(
      files,
      (file) => file,
      (file) => this.#row(file, strings),
    );
    const reasons = this.#reasons(strings).map((text) => html.div().part(parts.refusal).add(text));
    return this.#frame.frame<WidgetMsg>(
      [
        area,
        files.length > 0 && html.ul().part(parts.list).add(rows),
        html.div().role('status').add(reasons),
      ],
      { problem },
    );
  }
}
