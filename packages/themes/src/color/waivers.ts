import { defaultTokens } from '@tansy/elements/internal';
import { show } from '@tansy/html/internal';
import { FAMILIES, type Waiver } from '../theme.js';
import { optionalPairsAt, pairsAt } from './pairs.js';

/** The waivers that came by `extends`, whose part may have been given other colours since. */
export const inheritedWaivers: WeakSet<Waiver> = /* @__PURE__ */ new WeakSet();

function faultOf(waiver: Waiver): string | undefined {
  if (typeof waiver !== 'object' || !waiver)
    return `is ${show(waiver)}. Give { foreground, background, reason }`;
  const { foreground, background, scheme, part, reason } = waiver;
  if (typeof reason !== 'string' || !reason.trim())
    return 'has no reason. Say why the pair has to stay as it is';
  if (![undefined, 'light', 'dark'].includes(scheme))
    return `has the scheme ${show(scheme)}. Use "light" or "dark", or leave it out for both`;
  if (part !== undefined && !FAMILIES.includes(part))
    return `has the part ${show(part)}. Use one of: ${FAMILIES.join(', ')}`;
  const isPair = part
    ? [foreground, background].every((name) => Object.hasOwn(defaultTokens.color, name))
    : [...pairsAt('AA'), ...optionalPairsAt('AA')].some(
        (pair) => pair.foreground === foreground && pair.background === background,
      );
  return isPair ? undefined : noPair(waiver);
}

/** What is wrong with a waiver that names no pair. */
export function noPair({ foreground, background }: Waiver): string {
  return `names ${show(foreground)} on ${show(background)}, which is no pair that the audit checks. Copy the tokens, and any part, from its finding`;
}

/** A theme's waivers, after those of its base. Throws for one that cannot be used. */
export function waiversOf(
  name: string,
  base: readonly Waiver[] = [],
  own: readonly Waiver[] = [],
): Waiver[] {
  const fail = (fault: string): never => {
    throw new TypeError(`Theme ${show(name)}: waivers${fault}.`);
  };
  if (!Array.isArray(own as unknown)) fail(` is ${show(own)}. Give a list`);
  for (const [index, waiver] of own.entries()) {
    const fault = faultOf(waiver);
    if (fault) fail(`[${index}] ${fault}`);
  }
  const copies = base.map((waiver) => ({ ...waiver }));
  for (const copy of copies) inheritedWaivers.add(copy);
  return [...copies, ...own];
}
