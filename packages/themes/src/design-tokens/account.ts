// What an import tells of how it read the files.
import type { Axis, Choice } from './formats/source.js';
import type { deriveRoles } from './roles/derive.js';
import type { Fills, RoleSource } from './roles/fills.js';
import type { Role } from './roles/roles.js';
import type { Settings } from './settings.js';
import type { ImportedTheme } from './types.js';

/** For each role that does not have its default, what filled it and why. */
export function roleSources(
  settings: Settings,
  fills: Fills,
  derived: ReturnType<typeof deriveRoles>,
): Map<Role, RoleSource> {
  const roles = new Map<Role, RoleSource>();
  for (const [role] of settings.tokens)
    roles.set(role, { how: 'named', tokens: [], reason: 'Tansy wrote it.' });
  for (const [role, { how, tokens, reason }] of fills) roles.set(role, { how, tokens, reason });
  for (const [role, { reason }] of derived)
    if (reason) roles.set(role, { how: 'derived', tokens: [], reason });
  return roles;
}

/** For each axis, all its contexts and the two that were taken. */
export function contextsOf(
  axes: readonly Axis[],
  light: Choice,
  dark: Choice,
): NonNullable<ImportedTheme['contexts']> {
  return Object.fromEntries(
    axes.map((axis) => [
      axis.name,
      {
        all: axes.flatMap((each) => (each.name === axis.name ? each.contexts : [])),
        chosen: [light.get(axis)!, dark.get(axis)!] as const,
      },
    ]),
  );
}
