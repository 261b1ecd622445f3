import { partClass } from '@tansy/core/internal';
import type { Style } from '@tansy/html';
import type { SharedParts, ThemeParts, Waiver } from '../theme.js';
import { styleFrom } from './values/contained.js';
import { EXTENSION, extensionOf, fail, isObject, type Json, put, quote, Version } from './json.js';
import { type Role, roleNamed } from './roles/roles.js';

/** What a file's own extension says: the options that it was read with, and what no token can hold. */
export interface Settings {
  readonly name: string;
  readonly unstyled: boolean;
  readonly roles: ReadonlyMap<Role, readonly [light: string, dark: string]>;
  readonly dark: Json;
  readonly tokens: readonly [Role, unknown][];
  readonly custom: Json;
  readonly parts: ThemeParts;
  readonly shared: SharedParts;
  /** As the file has them. `defineTheme` checks them. */
  readonly waivers: readonly Waiver[];
  /** Whether a token's path may spell an optional token. If not, such a token is a custom one. */
  readonly spellsOptional: boolean;
  /** The contexts that were chosen. */
  readonly context: unknown;
  /** Whether another tool wrote the tokens, and Tansy only added its options. */
  readonly foreign: boolean;
  /** Whether what the tokens leave out is derived. */
  readonly derive: boolean;
}

const AT = ['$extensions', EXTENSION];

function objectAt(holder: Json, name: string, path = AT): Json {
  const value = holder[name] ?? {};
  if (isObject(value)) return value;
  return fail([...path, name], `${quote(value)} is no object. Mend it, or remove it.`);
}

function roleOf(name: string): Role {
  const fix = 'Use "brand", or a token such as "color.accent"';
  return (
    roleNamed(name, true) ??
    roleNamed(`color.${name}`, true) ??
    fail([], `${quote(name)} is no role. ${fix}.`)
  );
}

function namesFor(role: string, names: unknown): [string, string] {
  const pair: unknown[] = Array.isArray(names) ? names : [names, names];
  if (pair.length !== 2 || !pair.every((name) => typeof name === 'string')) {
    fail(
      [],
      `The role ${role} has ${quote(names)}. Give a token's path, or two for light and dark.`,
    );
  }
  return pair.map((name) => name.replace(/^\{(.*)\}$/, '$1')) as [string, string];
}

function styleAt(path: string[], text: unknown): Style {
  const fix = 'End each declaration with ";", and close its quotes and brackets';
  return styleFrom(text) ?? fail([...AT, ...path], `${quote(text)} is no style. ${fix}.`);
}

function partsOf(widgets: Json): ThemeParts {
  const parts = {};
  for (const widget of Object.keys(widgets)) {
    for (const [part, text] of Object.entries(objectAt(widgets, widget, [...AT, 'parts']))) {
      partClass(widget, part);
      put(parts, [widget, part], styleAt(['parts', widget, part], text));
    }
  }
  return parts;
}

/** Reads and checks a file's own extension. */
export function settingsOf(file: Json): Settings {
  const data = extensionOf(file, []);
  const { name = 'tokens', unstyled = false } = data;
  if (typeof name !== 'string' || !name.trim()) {
    fail([...AT, 'name'], `${quote(name)} is no name. Give one such as "ocean".`);
  }
  if (typeof unstyled !== 'boolean') {
    fail([...AT, 'unstyled'], `${quote(unstyled)} is no Boolean. Give true or false.`);
  }
  const entries = (key: string): [string, unknown][] => Object.entries(objectAt(data, key));
  const isSecond = data.version === Version.second;
  const shared = isSecond ? entries('shared') : [];
  return {
    name,
    unstyled,
    roles: new Map(entries('roles').map(([role, names]) => [roleOf(role), namesFor(role, names)])),
    dark: objectAt(data, 'dark'),
    tokens: entries('tokens').map(([role, value]) => [roleOf(role), value]),
    custom: objectAt(data, 'custom'),
    parts: partsOf(objectAt(data, 'parts')),
    shared: Object.fromEntries(
      shared.map(([part, text]) => [part, styleAt(['shared', part], text)]),
    ),
    waivers: structuredClone(isSecond ? (data.waivers ?? []) : []) as Waiver[],
    spellsOptional: isSecond,
    context: data.context ?? {},
    foreign: data.foreign === true,
    derive: data.derive === true,
  };
}
