#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { parseArgs } from 'node:util';
import { auditTheme } from '../color/audit.js';
import { toDesignTokens } from '../design-tokens/to-design-tokens.js';
import type { Scheme } from '../scheme.js';
import { toTailwind } from '../tailwind/to-tailwind.js';
import { toCss } from '../to-css.js';
import { writeOutput } from './files.js';
import { HELP } from './help.js';
import { type Loaded, loadTheme } from './load.js';
import { describeCandidates, describeCheck, describeImport, printable } from './report.js';

const Exit = { fine: 0, failed: 1, badInput: 2 };
const TEXT = { type: 'string' } as const;
const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  map: { type: 'string', multiple: true },
  context: { type: 'string', multiple: true },
  guess: { type: 'boolean' },
  'no-guess': { type: 'boolean' },
  out: { type: 'string', short: 'o' },
  dark: TEXT,
  export: TEXT,
  format: TEXT,
  selector: TEXT,
  scheme: TEXT,
  layer: TEXT,
  level: TEXT,
} as const;

type Values = ReturnType<typeof parseArgs<typeof OPTIONS>>['values'];

function misuse(problem: string): never {
  throw new Error(`${problem} See "tansy --help".`);
}

function refuse(values: Values, names: (keyof Values)[], use: string): void {
  const given = names.find((name) => values[name] !== undefined);
  if (given) misuse(`--${given} does not apply to ${use}.`);
}

function textOf(theme: Loaded['theme'], values: Values): string {
  const { out, selector, layer } = values;
  const { format = /\.(json|tokens)$/i.test(out ?? '') ? 'tokens' : 'css' } = values;
  const scheme = values.scheme as Scheme | undefined;
  switch (format) {
    case 'css':
      return toCss(theme, { selector, scheme, layer });
    case 'tailwind':
      refuse(values, ['selector'], 'Tailwind output, which themes the whole page');
      return toTailwind(theme, { scheme, layer });
    case 'tokens':
      refuse(values, ['selector', 'scheme', 'layer'], 'token output');
      return toDesignTokens(theme);
    default:
      return misuse(`"${format}" is no format. Use css, tailwind or tokens.`);
  }
}

function build({ theme, imported, inputs }: Loaded, values: Values): number {
  const { out } = values;
  if (out === '') misuse('--out needs the name of a file.');
  const text = textOf(theme, values);
  if (out === undefined) process.stdout.write(text);
  else writeOutput(out, text, inputs);
  const advice = imported ? describeCandidates(imported) : [];
  if (advice.length) console.error(printable(`tansy: ${advice.join('\n')}`));
  return Exit.fine;
}

/** Whether no token fills a role, or the file's colours are all unused though no role was asked for. */
function isUnused({ roles, candidates }: NonNullable<Loaded['imported']>): boolean {
  const filled = Object.entries(roles).filter(([, { how }]) => how !== 'derived');
  const counts = ([role, { how }]: (typeof filled)[number]): boolean =>
    how !== 'guessed' || role.startsWith('color.') || !candidates.length;
  return !filled.some(counts);
}

function check({ theme, imported }: Loaded, values: Values): number {
  const level = (values.level?.toUpperCase() ?? 'AA') as 'AA' | 'AAA';
  // Throws for a part that no stylesheet can hold.
  toCss(theme);
  const checks = auditTheme(theme, { level, all: true });
  const faults = checks.filter(({ status }) => status !== 'pass');
  const waived = checks.filter((each) => 'waiver' in each);
  const met = checks.length - faults.length - waived.length;
  const note = waived.length ? `, and ${waived.length} waived` : '';
  const isLost = !!imported && isUnused(imported);
  const lines = [
    ...(imported ? [...describeImport(imported), ...describeCandidates(imported)] : []),
    ...[...waived, ...faults].map(describeCheck),
    isLost
      ? `${theme.name}: No token gives the theme a colour, so widgets look as by default.`
      : `${theme.name}: ${met} of ${checks.length} pairs meet WCAG ${level}${note}.`,
  ];
  process.stdout.write(printable(`${lines.join('\n')}\n`));
  return faults.length || isLost ? Exit.failed : Exit.fine;
}

function readArguments(): { values: Values; positionals: string[] } {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return misuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

function version(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url));
  return (JSON.parse(new TextDecoder().decode(manifest)) as { version: string }).version;
}

async function main(): Promise<number> {
  const { values, positionals } = readArguments();
  if (values.help || values.version) {
    process.stdout.write(values.help ? HELP : `${version()}\n`);
    return Exit.fine;
  }
  const [subject, action, ...paths] = positionals;
  if (subject !== 'theme' || (action !== 'build' && action !== 'check')) {
    misuse('The commands are "tansy theme build <file>" and "tansy theme check <file>".');
  }
  if (!paths.length) misuse(`Name a file or a folder to ${action}.`);
  if (values.guess && values['no-guess']) misuse('Give --guess or --no-guess, not both.');
  if (action === 'build') refuse(values, ['level'], action);
  else refuse(values, ['out', 'format', 'selector', 'scheme', 'layer'], action);

  const loaded = await loadTheme(paths, values);
  const from = paths.length === 1 ? `${paths[0]}: ` : '';
  for (const warning of loaded.imported?.warnings ?? []) {
    console.error(printable(`tansy: ${from}${warning}`));
  }
  return action === 'build' ? build(loaded, values) : check(loaded, values);
}

function report(error: unknown): number {
  const text = error instanceof Error ? error.message : String(error);
  console.error(printable(`tansy: ${text.replace(/^(toCss|toTailwind|auditTheme): /, '')}`));
  return Exit.badInput;
}

process.stdout.on('error', (error) => {
  // A reader such as `head` may stop early.
  if (error.code !== 'EPIPE') process.exitCode = report(error);
});
process.exitCode = await main().catch(report);
