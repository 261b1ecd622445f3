import { defaultTokens, type TokenValue } from '@tansy/elements/internal';
import { CSS_TYPE } from '../formats/stylesheet.js';
import { fail, loose, member } from '../json.js';
import type { Settings } from '../settings.js';
import { pixelsOf } from '../values/arithmetic.js';
import type { Pair, Reading } from '../values/token-values.js';
import { type Fills, fits, keysOf, pairAt, tryValueFor, valueFor } from './fills.js';
import { type Role, roleNamed } from './roles.js';

type Pairs = ReadonlyMap<string, Pair>;

/** The value of a token that a role is meant to have, so that any fault in it ends the import. */
function needed(role: Role, pair: Pair, reading: Reading): TokenValue {
  if (pair[1].darkFault) throw pair[1].darkFault;
  return valueFor(role, pair, reading);
}

function mapped(pairs: Pairs, { roles }: Settings, reading: Reading): Fills {
  const spelt = (name: string): string => {
    const same = pairAt(pairs, [name, name])
      ? []
      : [...pairs.keys()].filter((key) => loose(key) === loose(name));
    return same.length === 1 ? same[0]! : name;
  };
  return new Map(
    [...roles].map(([role, given]) => {
      const names = given.map(spelt);
      const pair = pairAt(pairs, names);
      if (!pair) {
        const name = names.find((each) => !pairAt(pairs, [each, each]))!;
        fail([name], `The role ${role} names this, but it is no token. Check its spelling.`);
      }
      const value = needed(role, pair, reading);
      return [
        role,
        { how: 'mapped', tokens: keysOf(pair), reason: 'It was mapped to this role.', pair, value },
      ];
    }),
  );
}

/** Why a file's numbered tokens are not the steps of Tansy's scale of that name, if they are not. */
function otherScale(
  group: 'space' | 'fontSize',
  pairs: Pairs,
  reading: Reading,
): string | undefined {
  const steps = [...pairs].flatMap(([key, pair]) => {
    const step = /\d+$/.exec(key)?.[0];
    const isInGroup = step && roleNamed(`${key.slice(0, -step.length)}1`) === `${group}.1`;
    const value = isInGroup && tryValueFor(`${group}.1`, pair, reading);
    const pixels = typeof value === 'string' ? pixelsOf(value) : undefined;
    return pixels === undefined ? [] : [{ step: step!, pixels }];
  });
  if (steps.length && steps.every(({ step, pixels }) => Number(step) === pixels)) {
    return 'are named by their pixels';
  }
  const isFar = ({ step, pixels }: (typeof steps)[number]): boolean => {
    const usual =
      pixelsOf((member(defaultTokens[group], step) as string | undefined) ?? '') ?? pixels;
    return Number(step) <= 5 && (pixels < usual * 0.7 || pixels > usual * 1.5);
  };
  return !reading.isPlain && steps.some(isFar) ? 'count in other steps' : undefined;
}

/** The role that each token's path spells. Of two for one role, the one that spells it exactly. */
function speltRoles(pairs: Pairs, withOptional = false): Map<Role, Pair> {
  const found = new Map<Role, Pair>();
  for (const [key, pair] of pairs) {
    const role = roleNamed(key, withOptional);
    // In a stylesheet, the brand colour is meant as it is.
    if (!role || pair[0].node.$aside || (role === 'brand' && pair[0].type === CSS_TYPE)) continue;
    if (fits(role, pair[0].type) && (!found.has(role) || key === role)) found.set(role, pair);
  }
  return found;
}

/** Whether a file has the brand or the accent with no guess. */
export function statesAccent(pairs: Pairs, { roles }: Settings): boolean {
  return [...roles.keys(), ...speltRoles(pairs).keys()].some(
    (role) => role === 'brand' || role === 'color.accent',
  );
}

/** The roles that `roles` or a token's path fills. With `isStrict`, only from tokens of the role's own type. */
export function statedRoles(
  pairs: Pairs,
  settings: Settings,
  reading: Reading,
  isStrict: boolean,
): Fills {
  const fills = mapped(pairs, settings, reading);
  const scales = new Map(
    (['space', 'fontSize'] as const).map((group) => [
      group as string,
      !reading.isLiteral && otherScale(group, pairs, reading),
    ]),
  );
  for (const [role, pair] of speltRoles(pairs, settings.spellsOptional)) {
    if (fills.has(role)) continue;
    const [group] = role.split('.') as [string];
    const { path, type } = pair[0];
    const fix = `To use one, map it, as in --map ${role}=${path.join('.')}`;
    if (scales.get(group)) {
      if (![...fills.keys()].some((each) => each.startsWith(group))) {
        reading.notes?.warn(
          [group],
          `These tokens ${scales.get(group)}, so they do not fill Tansy's steps.`,
        );
      }
    } else if (!fits(role, type, isStrict)) {
      reading.notes?.warn(
        path,
        `This is a number with no unit, so it does not fill ${role}. ${fix}.`,
      );
    } else {
      // A file of another tool's does not know the role, so the fault is of a custom token.
      const isUsable = !/\bvar\(/i.test(String(tryValueFor(role, pair, reading) ?? 'var('));
      const value = reading.isPlain
        ? needed(role, pair, reading)
        : isUsable && valueFor(role, pair, reading);
      if (value)
        fills.set(role, {
          how: 'named',
          tokens: keysOf(pair),
          reason: 'Its path spells the role.',
          pair,
          value,
        });
    }
  }
  return fills;
}
