import { partClass } from '@tansy/core/internal';
import type { ThemeParts } from '../theme.js';
import { styleFrom } from './values/contained.js';
import { EXTENSION, extensionOf, fail, isObject, type Json, put, quote } from './json.js';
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
    roleNamed(name) ?? roleNamed(`color.${name}`) ?? fail([], `${quote(name)} is no role. ${fix}.`)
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

function partsOf(widgets: Json): ThemeParts {
  const parts = {};
  for (const widget of Object.keys(widgets)) {
    for (const [part, text] of Object.entries(objectAt(widgets, widget, [...AT, 'parts']))) {
      partClass(widget, part);
      const fix = 'End each declaration with ";", and close its quotes and brackets';
      const style =
        styleFrom(text) ??
        fail([...AT, 'parts', widget, part], `${quote(text)} is no style. ${fix}.`);
      put(parts, [widget, part], style);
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
  return {
    name,
    unstyled,
    roles: new Map(entries('roles').map(([role, names]) => [roleOf(role), namesFor(role, names)])),
    dark: objectAt(data, 'dark'),
    tokens: entries('tokens').map(([role, value]) => [roleOf(role), value]),
    custom: objectAt(data, 'custom'),
    parts: partsOf(objectAt(data, 'parts')),
    context: data.context ?? {},
    foreign: data.foreign === true,
    derive: data.derive === true,
  };
}
