import { fill, fillGlobals, type View } from './patch.js';

interface Item {
  readonly kind: 'string' | 'file';
  readonly type: string;
  readonly data: string | File;
  getAsFile(): File | null;
  getAsString(callback: (text: string) => void): void;
}

/** The object behind one of jsdom's. */
function innerOf(outer: object): unknown {
  const key = Object.getOwnPropertySymbols(outer).find((each) => each.description === 'impl');
  return key && Reflect.get(outer, key);
}

/** An input takes only a real FileList, and jsdom has no public way to fill one. */
function fileList(view: View, files: readonly File[]): FileList {
  const list = Object.assign(view.document.createElement('input'), { type: 'file' }).files!;
  (innerOf(list) as unknown[]).push(...files.map((file) => innerOf(file) ?? file));
  return list;
}

const formatOf = (format: string): string =>
  ({ text: 'text/plain', url: 'text/uri-list' })[format.toLowerCase()] ?? format.toLowerCase();

/** `DataTransfer`, with text as well as files, since user-event takes it for its clipboard. */
export function fillDataTransfer(view: View): void {
  // Testing Library copies a transfer by its own properties, so none of these is on the prototype.
  class DataTransfer {
    dropEffect = 'none';
    effectAllowed = 'none';
    readonly items = Object.assign([] as Item[], {
      add: (data: string | File, format = ''): Item => {
        const isText = typeof data === 'string';
        const item: Item = {
          kind: isText ? 'string' : 'file',
          type: isText ? formatOf(format) : data.type,
          data,
          getAsFile: () => (isText ? null : data),
          getAsString: (callback) => isText && callback(data),
        };
        this.items.push(item);
        return item;
      },
      remove: (index: number): void => void this.items.splice(index, 1),
      clear: (): void => void this.items.splice(0),
    });

    constructor() {
      const files = (): File[] => this.items.flatMap((item) => item.getAsFile() ?? []);
      const types = (): string[] => [
        ...this.#texts().map(({ type }) => type),
        ...(files().length ? ['Files'] : []),
      ];
      Object.defineProperties(this, {
        files: { get: () => fileList(view, files()), configurable: true },
        types: { get: types, configurable: true },
      });
    }

    #texts(format?: string): Item[] {
      return this.items.filter(
        ({ kind, type }) => kind === 'string' && (!format || type === formatOf(format)),
      );
    }

    getData = (format: string): unknown => this.#texts(format)[0]?.data ?? '';
    setData = (format: string, text: string): void => {
      this.clearData(format);
      this.items.add(text, format);
    };
    clearData = (format?: string): void => {
      for (const item of this.#texts(format)) this.items.remove(this.items.indexOf(item));
    };
    setDragImage = (): void => {};
  }
  fillGlobals(view, { DataTransfer });
  // For a download, which jsdom never starts.
  fill(URL, { createObjectURL: () => `blob:${crypto.randomUUID()}`, revokeObjectURL() {} });
}
