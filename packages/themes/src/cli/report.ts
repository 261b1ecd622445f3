import type { ContrastCheck } from '../color/check.js';
import type { ImportedTheme } from '../design-tokens/types.js';

const MOST_NAMES = 20;

/** A pair that did not pass, or that is waived, as one line. */
export function describeCheck(check: ContrastCheck): string {
  const { scheme, foreground, background, needed } = check;
  const { part, state } = foreground;
  const place = part ? `, shared.${part}${state ? ` ${state}` : ''}` : '';
  const pair = `${scheme}${place}: ${foreground.token} ${foreground.color} on ${background.token} ${background.color}`;
  if (check.status === 'unknown') return `${pair} cannot be checked. ${check.reason}`;
  const found = `${pair} has ${check.ratio}:1 and needs ${needed}:1.`;
  if ('waiver' in check) return `${found} Waived: ${check.waiver}`;
  if (check.status !== 'fail') return found;
  return `${found} Try ${check.fix.color} ${part ? 'there, in place of' : 'for'} ${check.fix.token}.`;
}

/** The contexts that were taken, what filled each role, and the tokens that fill none. */
export function describeImport({
  roles,
  contexts,
  unmatched,
}: Required<ImportedTheme<{}>>): string[] {
  const all = Object.entries(roles);
  const filled = all.filter(([, { tokens }]) => tokens.length);
  const derived = all.filter(([, { how }]) => how === 'derived');
  const more = unmatched.length - MOST_NAMES;
  const kept = `${unmatched.slice(0, MOST_NAMES).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
  // A file that Tansy wrote names every role, which is not news.
  const isWhole = filled.length > MOST_NAMES * 2 && filled.every(([, { how }]) => how === 'named');
  return [
    ...Object.entries(contexts).map(
      ([name, { all: offered, chosen }]) =>
        `Context ${name}=${[...new Set(chosen)].join()}, of: ${offered.join(', ')}`,
    ),
    ...(isWhole ? [] : filled).map(
      ([role, { how, tokens }]) => `${role.padEnd(22)} ${tokens.join(', ')} (${how})`,
    ),
    ...(derived.length ? [`Derived: ${derived.map(([role]) => role).join(', ')}`] : []),
    ...(unmatched.length ? [`Kept as custom tokens: ${kept}`] : []),
  ];
}

/** If no token gave the accent, the likeliest ones, each as the option to write. */
export function describeCandidates({ candidates }: Required<ImportedTheme<{}>>): string[] {
  const option = (path: string): string =>
    /^[\w.@/-]+$/.test(path) ? `brand=${path}` : `'brand=${path.replaceAll("'", `'\\''`)}'`;
  const lines = candidates.map((path) => `  --map ${option(path)}`);
  return lines.length
    ? ['No token names the brand colour. These are the likeliest:', ...lines]
    : [];
}

/** Text from a file, made fit for a terminal, which would obey its control characters. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');
}
