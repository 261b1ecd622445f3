import { shadeOf } from '../color/color.js';
import { isDark } from '../color/complete.js';
import { literalColor, sideOf, SIDES } from '../color/resolve.js';
import { assemble } from './assemble.js';
import { customTokensOf } from './custom.js';
import { baseName, type Files, isRelative, Reader } from './files/files.js';
import { choose } from './formats/contexts.js';
import { detect } from './formats/detect.js';
import { respell } from './formats/spelling.js';
import type { DesignTokenOptions, ImportedTheme } from './types.js';
import { mergeAll, mergeGroups } from './groups.js';
import {
  EXTENSION,
  extensionOf,
  fail,
  inFile,
  isObject,
  type Json,
  member,
  quote,
  VERSION,
} from './json.js';
import { Notes } from './notes.js';
import { resolveTokens, type Surroundings } from './resolve.js';
import { brandCandidates } from './roles/candidates.js';
import { deriveRoles } from './roles/derive.js';
import type { Fills, RoleSource } from './roles/fills.js';
import { guessRoles } from './roles/guess.js';
import type { Role } from './roles/roles.js';
import { statedRoles, statesAccent } from './roles/stated.js';
import { settingsOf } from './settings.js';
import { sources } from './sources.js';
import type { Pair } from './values/token-values.js';

/** The options of an import, with the dark file as files. */
export type ImportOptions = Omit<DesignTokenOptions, 'dark'> & { dark?: Files | undefined };

function withData(file: Json, data: Json): Json {
  const own = { ...extensionOf(file, []), version: VERSION, ...data };
  return { ...file, $extensions: { ...(file.$extensions as Json), [EXTENSION]: own } };
}

/** The dark file as one tree: as it was written if it is a standard one, or else its dark side. */
function darkTreeOf(files: Files, reader: Reader): Json {
  const source = detect(files, reader);
  if (source.plain && !source.axes.length) return source.plain;
  const { light, dark } = choose(source.axes, {}, reader.notes);
  return mergeAll([...source.layers(light), ...source.layers(dark)]);
}

/** The options, as the file's extension holds them. */
function dataOf(old: Json, { name, roles, dark, context }: ImportOptions, reader: Reader): Json {
  if (roles !== undefined && !isObject(roles)) {
    fail([], `roles is ${quote(roles)}. Give { brand: "a.token" } or the like.`);
  }
  const given = Object.entries(roles ?? {}).filter(([, names]) => names !== undefined);
  return {
    ...(name !== undefined && { name }),
    ...(roles && {
      roles: { ...(old.roles as Json), ...structuredClone(Object.fromEntries(given)) },
    }),
    ...(dark && { dark: inFile('the dark file', () => darkTreeOf(dark, reader)) }),
    ...(context !== undefined && { context: structuredClone(context) }),
  };
}

function pairsOf(light: Json, dark: Json, around: Surroundings): Map<string, Pair> {
  const day = resolveTokens(light, 'light', around);
  const night = resolveTokens(mergeGroups(light, dark), 'dark', around);
  function pair(key: string): Pair {
    const [one, other] = [day.get(key) ?? night.get(key)!, night.get(key) ?? day.get(key)!];
    if (one.fault || !other.fault) return [one, other];
    around.notes.warn([], `In the dark: ${other.fault.message}`);
    return [one, { ...one, darkFault: other.fault }];
  }
  return new Map([...day.keys(), ...night.keys()].map((key) => [key, pair(key)]));
}

/** Whether the page is light in the dark scheme too, as when the dark palette's file is missing. */
function isLightAtNight(fills: Fills): boolean {
  const [canvas, accent] = [fills.get('color.canvas'), fills.get('color.accent')];
  const [page, day, night] = [
    canvas && literalColor(sideOf(canvas.value, 'dark')),
    ...SIDES.map((side) => accent && literalColor(sideOf(accent.value, side))),
  ];
  if (!canvas || !page || isDark(page)) return false;
  // A context that lightens the accent and says nothing of the page leaves that to be derived.
  const [one, other] = canvas.pair.map(({ node, value }) => JSON.stringify([node.$value, value]));
  return !(one === other && day && night && shadeOf(night).l > shadeOf(day).l);
}

function read(files: Files, options: ImportOptions): Required<ImportedTheme<{}>> {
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
  const around = {
    notes,
    isGiven: (path: string) => isRelative(path) && given.has(baseName(path)),
  };

  function fillsWith(dark: Json[]): [Map<string, Pair>, Fills, isDerived: boolean] {
    const pairs = pairsOf(light, mergeAll([...dark, respell(settings.dark).tree]), around);
    // A theme that is in use keeps its look.
    const isKept = isOurs || (!!plain && statesAccent(pairs, settings));
    const isGuessed = options.guess ?? !isKept;
    const isDerived = isGuessed || settings.derive || (!plain && !isOurs);
    const fills = statedRoles(pairs, settings, reading, !isDerived);
    if (isGuessed) guessRoles(pairs, fills, reading);
    return [pairs, fills, isDerived];
  }

  const differs = axes.some((axis) => chosen.light.get(axis) !== chosen.dark.get(axis));
  let [pairs, fills, isDerived] = fillsWith(differs ? source.layers(chosen.dark) : []);
  const isDropped = isDerived && chosen.isPaired && isLightAtNight(fills);
  if (isDropped) {
    notes.warn(
      [],
      'The dark context has a light page, so a dark scheme is made from the light one. Is a file missing?',
    );
    [pairs, fills, isDerived] = fillsWith([]);
  }

  const tokensOf = (how?: string): string[] =>
    [...fills.values()].flatMap((fill) => (!how || fill.how === how ? fill.tokens : []));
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
  const roles = new Map<Role, RoleSource>();
  for (const [role] of settings.tokens)
    roles.set(role, { how: 'named', tokens: [], reason: 'Tansy wrote it.' });
  for (const [role, { how, tokens, reason }] of fills) roles.set(role, { how, tokens, reason });
  for (const [role, { reason }] of derived)
    if (reason) roles.set(role, { how: 'derived', tokens: [], reason });
  const none = roles.size
    ? []
    : ['No token fills a role, so widgets look as by default. Name or map one as "brand".'];
  const imported: Required<ImportedTheme<{}>> = {
    ...theme,
    unmatched: [...values.keys()].filter((key) => !used.has(key)),
    warnings: [...none, ...notes.warnings],
    roles: Object.fromEntries(roles),
    candidates: hasAccent ? [] : brandCandidates([...values]),
    contexts: Object.fromEntries(
      axes.map((axis) => {
        const chosenOnes = [
          chosen.light.get(axis)!,
          (isDropped ? chosen.light : chosen.dark).get(axis)!,
        ] as const;
        return [
          axis.name,
          {
            all: axes.flatMap((each) => (each.name === axis.name ? each.contexts : [])),
            chosen: chosenOnes,
          },
        ];
      }),
    ),
  };
  if (plain && !Object.keys(data).length && options.guess === undefined)
    sources.set(imported, plain);
  else if (plain && !isDropped) {
    // With the guesses written down, the file keeps its look whatever a later release would guess.
    const guessed = [...fills].filter(([, { how }]) => how === 'guessed');
    const pinned = guessed.map(([role, { tokens }]) => [
      role,
      tokens.length > 1 ? tokens : tokens[0],
    ]);
    const all = { ...((data.roles ?? own.roles) as Json), ...Object.fromEntries(pinned) };
    const marks = { ...(!isOurs && { foreign: true }), ...(isDerived && { derive: true }) };
    sources.set(
      imported,
      withData(plain, { ...data, ...marks, ...(pinned.length && { roles: all }) }),
    );
  }
  return imported;
}

/** Reads token files, of any format that Tansy knows, as a theme. */
export function importTheme(files: Files, options: ImportOptions): Required<ImportedTheme<{}>> {
  try {
    return read(files, options);
  } catch (error) {
    // What defineTheme refuses came from the file too.
    if (!(error instanceof TypeError)) throw error;
    return fail([], error.message);
  }
}
