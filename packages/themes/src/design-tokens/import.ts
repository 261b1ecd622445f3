import { contextsOf, roleSources } from './account.js';
import { assemble } from './assemble.js';
import { customTokensOf } from './custom.js';
import { baseName, type Files, isRelative, Reader } from './files/files.js';
import { choose } from './formats/contexts.js';
import { detect } from './formats/detect.js';
import { respell } from './formats/spelling.js';
import { mergeAll } from './groups.js';
import { EXTENSION, extensionOf, fail, type Json, member } from './json.js';
import { Notes } from './notes.js';
import { dataOf, type ImportOptions, withData, withGuesses } from './options.js';
import { isLightAtNight, pairsOf } from './pairs.js';
import { brandCandidates } from './roles/candidates.js';
import { deriveRoles } from './roles/derive.js';
import type { Fills } from './roles/fills.js';
import { guessRoles } from './roles/guess.js';
import { statedRoles, statesAccent } from './roles/stated.js';
import { settingsOf } from './settings.js';
import { sources } from './sources.js';
import type { ImportedTheme } from './types.js';
import type { Pair } from './values/token-values.js';

/** The files as one light tree and the layers that the dark scheme adds, with how to read them. */
function open(files: Files, options: ImportOptions) {
  const notes = new Notes();
  const reader = new Reader(notes);
  const source = detect(files, reader);
  const { plain, axes } = source;
  const own = extensionOf(plain ?? {}, []);
  const data = dataOf(own, options, reader);
  const chosen = choose(axes, data.context ?? own.context ?? {}, notes);
  const light = mergeAll(source.layers(chosen.light));
  const settings = settingsOf(withData(light, data));
  const isOurs = member(plain?.$extensions, EXTENSION) !== undefined;
  const reading = { isPlain: !!plain, isLiteral: isOurs && !settings.foreign, notes };
  const given = new Set(files.names.map(baseName));
  const isGiven = (path: string): boolean => isRelative(path) && given.has(baseName(path));
  const differs = axes.some((axis) => chosen.light.get(axis) !== chosen.dark.get(axis));
  const dark = differs ? source.layers(chosen.dark) : [];
  return { plain, axes, chosen, light, dark, own, data, settings, isOurs, reading, notes, isGiven };
}

type Opened = ReturnType<typeof open>;

interface Filled {
  readonly pairs: Map<string, Pair>;
  readonly fills: Fills;
  /** Whether the roles that no token fills are to be derived. */
  readonly isDerived: boolean;
  /** Whether the dark context was left out. */
  readonly isDropped?: boolean;
}

/** Whether a standard file is written for Tansy: it states its accent, or other roles and no colour to guess. */
function statesItsRoles(pairs: Map<string, Pair>, { settings, reading }: Opened): boolean {
  if (statesAccent(pairs, settings)) return true;
  const quietly = { ...reading, notes: undefined };
  const fills = statedRoles(pairs, settings, quietly, true);
  // A length with no unit is another tool's spelling.
  if (!fills.size || statedRoles(pairs, settings, quietly, false).size > fills.size) return false;
  guessRoles(pairs, fills, quietly);
  return ![...fills].some(([role, { how }]) => how === 'guessed' && /^(color\.|brand)/.test(role));
}

/** Resolves the tokens, and says which fills what role. */
function fill(opened: Opened, guess: boolean | undefined): Filled {
  const { plain, light, dark, settings, isOurs, reading, notes, isGiven } = opened;
  const pairs = pairsOf(light, mergeAll([...dark, respell(settings.dark).tree]), {
    notes,
    isGiven,
  });
  // A theme that is in use keeps its look.
  const isGuessed = guess ?? !(isOurs || (plain && statesItsRoles(pairs, opened)));
  const isDerived = isGuessed || settings.derive || (!plain && !isOurs);
  const fills = statedRoles(pairs, settings, reading, !isDerived);
  if (isGuessed) guessRoles(pairs, fills, reading);
  return { pairs, fills, isDerived };
}

/** The same, without a dark context that is not dark. */
function fillSchemes(opened: Opened, guess: boolean | undefined): Filled {
  const filled = fill(opened, guess);
  if (!filled.isDerived || !opened.chosen.isPaired || !isLightAtNight(filled.fills)) return filled;
  opened.notes.warn(
    [],
    'The dark context has a light page, so a dark scheme is made from the light one. Is a file missing?',
  );
  return { ...fill({ ...opened, dark: [] }, guess), isDropped: true };
}

/** The theme, with an account of where its values came from. */
function build(
  opened: Opened,
  { pairs, fills, isDerived, isDropped }: Filled,
): Required<ImportedTheme<{}>> {
  const { plain, axes, chosen, settings, isOurs, reading, notes } = opened;
  const tokensOf = (how?: string): string[] =>
    [...fills.values()].flatMap((each) => (!how || each.how === how ? each.tokens : []));
  const [custom, values] = customTokensOf(
    pairs,
    new Set(isDerived ? [] : tokensOf('named')),
    reading,
  );
  if (notes.first && !values.size && !fills.size && !isOurs) throw notes.first;
  const derived = isDerived ? deriveRoles(fills, !!plain, notes) : new Map<never, never>();
  const theme = assemble(settings, fills, derived, custom);

  const used = new Set(tokensOf());
  const hasAccent = fills.has('brand') || fills.has('color.accent') || reading.isLiteral;
  const roles = roleSources(settings, fills, derived);
  const none = roles.size
    ? []
    : ['No token fills a role, so widgets look as by default. Name or map one as "brand".'];
  return {
    shared: {},
    waivers: [],
    ...theme,
    unmatched: [...values.keys()].filter((key) => !used.has(key)),
    warnings: [...none, ...notes.warnings],
    roles: Object.fromEntries(roles),
    candidates: hasAccent ? [] : brandCandidates([...values]),
    contexts: contextsOf(axes, chosen.light, isDropped ? chosen.light : chosen.dark),
  };
}

/** The standard file that reads back as this theme, if there is one. */
function sourceOf(
  { plain, own, data, isOurs }: Opened,
  filled: Filled,
  guess: boolean | undefined,
): Json | undefined {
  if (!plain || (!Object.keys(data).length && guess === undefined)) return plain;
  if (filled.isDropped) return undefined;
  const marks = { ...(!isOurs && { foreign: true }), ...(filled.isDerived && { derive: true }) };
  return withData(plain, withGuesses({ ...data, ...marks }, own, filled.fills));
}

/** Reads token files, of any format that Tansy knows, as a theme. */
export function importTheme(files: Files, options: ImportOptions): Required<ImportedTheme<{}>> {
  try {
    const opened = open(files, options);
    const filled = fillSchemes(opened, options.guess);
    const theme = build(opened, filled);
    const source = sourceOf(opened, filled, options.guess);
    if (source) sources.set(theme, source);
    return theme;
  } catch (error) {
    // What defineTheme refuses came from the file too.
    if (!(error instanceof TypeError)) throw error;
    return fail([], error.message);
  }
}
