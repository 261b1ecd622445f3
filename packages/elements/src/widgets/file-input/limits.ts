/** A file that was not taken, and the limit that it broke. */
export interface Refusal {
  readonly file: File;
  readonly reason: 'type' | 'size' | 'count';
  /**
   * Set if `file` stands for a folder that gave no files: the field takes a `single` file, or the
   * folder is `empty`, too `large` or `unreadable`.
   */
  readonly folder?: 'single' | 'empty' | 'large' | 'unreadable';
}

/** What a FileInput takes. */
export interface Limits {
  readonly accept: string | undefined;
  readonly maxSize: number;
  readonly maxFiles: number;
}

// A file's type is what its system says of its extension. For these, many say nothing or something else.
const EXTENSIONS = new Map([
  ['text/csv', '.csv'],
  ['text/markdown', '.md'],
  ['application/zip', '.zip'],
  ['image/heic', '.heic'],
  ['image/*', '.heic'],
]);

/** Whether a file fits a list such as `image/*, .pdf`. */
function accepts(accept: string | undefined, { name, type }: File): boolean {
  const kinds =
    accept
      ?.toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean)
      .flatMap((kind) => [kind, EXTENSIONS.get(kind) ?? kind]) ?? [];
  const fits = (kind: string): boolean =>
    kind.startsWith('.')
      ? name.toLowerCase().endsWith(kind)
      : kind === '*/*' ||
        kind === type ||
        (kind.endsWith('/*') && type.startsWith(kind.slice(0, -1)));
  return !kinds.length || kinds.some(fits);
}

/** A file's name, after the folders that it came in. */
export const pathOf = (file: File): string => file.webkitRelativePath || file.name;

const identityOf = (file: File): string => `${file.size} ${file.lastModified} ${pathOf(file)}`;

/** `kept` with those of `offered` that keep to the limits. A file that is there already is not added again. */
export function admit(
  kept: readonly File[],
  offered: readonly File[],
  limits: Limits,
): { files: File[]; refusals: Refusal[] } {
  const files = [...kept];
  const known = new Set(kept.map(identityOf));
  const refusals: Refusal[] = [];
  for (const file of offered) {
    if (!accepts(limits.accept, file)) refusals.push({ file, reason: 'type' });
    else if (file.size > limits.maxSize) refusals.push({ file, reason: 'size' });
    else if (known.has(identityOf(file))) continue;
    else if (files.length >= limits.maxFiles) refusals.push({ file, reason: 'count' });
    else {
      files.push(file);
      known.add(identityOf(file));
    }
  }
  return { files, refusals };
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** A number of bytes, in the unit that suits it. A kilobyte is 1,000 bytes. */
export function formatSize(bytes: number, locale: string | undefined): string {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  const unitDisplay = power ? 'short' : 'long';
  return (bytes / 1000 ** power).toLocaleString(locale, {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay,
    maximumFractionDigits: 1,
  });
}
