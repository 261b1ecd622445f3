import { splitArguments } from '../../color/resolve.js';
import type { Block } from './css-rules.js';

/** When a block's properties hold for the whole page. With neither member, always. */
export interface Scope {
  readonly theme?: string;
  readonly scheme?: 'light' | 'dark';
}

const ROOT =
  /:root|:host|::backdrop|\bhtml\b|\bbody\b|#(?:app|root|__next)(?![\w-])|[*&]|:where|:is|[\s(),>]/g;
const ATTRIBUTE =
  /\[[\w-]{0,40}(?:theme|mode|scheme)[\w-]{0,40} ?[~*|^$]?= ?["']?([\w -]+?)["']?(?: i)? ?\]/g;
const FLAG =
  /\[(?:data-|class ?[~*]?= ?["']?)?((?:light|dark)(?:-(?:mode|theme))?)(?:=["']?true)?["']?\]/g;
const CLASS =
  /\.((?:is-)?(?:light|dark|night)(?:-?mode)?|(?:theme|mode)-[\w-]+|[a-z]+-theme)(?![\w-])/g;

function named(name: string): Scope {
  const bare = name.replace(/^(is|theme|mode)-+|-(theme|mode)$/g, '');
  return bare === 'light' || bare === 'dark' ? { scheme: bare } : { theme: bare };
}

/** The scope of one selector, or none if it selects only a part of the page. */
function scopeOfSelector(selector: string): Scope[] {
  let scope: Scope = {};
  const take = (_: string, name: string): string => ((scope = { ...scope, ...named(name) }), '');
  const rest = selector
    .replace(/:not\([^()]*\)/g, '')
    .replace(FLAG, take)
    .replace(ATTRIBUTE, take)
    .replace(CLASS, take)
    .replace(ROOT, '');
  return rest ? [] : [scope];
}

function ownScopes({ prelude, declarations }: Block): Scope[] {
  // A longer one is a component's.
  if (prelude.length > 1000) return [];
  const text = prelude.toLowerCase();
  if (/^$|^@(layer|theme|supports)\b|^@media (screen|all)$/.test(text)) return [{}];
  const scheme =
    /^@(?:media (?:[a-z ]+ and )?\( ?prefers-color-scheme ?: ?|variant )(light|dark)(?: ?\))?(?: ?,.*)?$/.exec(
      text.replace('@media(', '@media ('),
    );
  if (scheme) return [named(scheme[1]!)];
  if (/^@plugin ?["']daisyui\/theme/.test(text)) {
    return [named((declarations.get('name') ?? 'custom').replace(/["']/g, '').toLowerCase())];
  }
  return text.startsWith('@') ? [] : splitArguments(text).flatMap(scopeOfSelector);
}

/** Gives the scopes of a block, through all those around it. */
export function scopeReader(): (block: Block) => Scope[] {
  const known = new Map<Block, Scope[]>();
  return function scopesOf(block): Scope[] {
    if (!known.has(block)) {
      const outer = block.parent ? scopesOf(block.parent) : [{}];
      const own = outer.length ? ownScopes(block) : [];
      const all = outer.flatMap((around) => own.map((scope) => ({ ...around, ...scope })));
      const distinct = new Map(all.map((scope) => [`${scope.theme} ${scope.scheme}`, scope]));
      known.set(block, [...distinct.values()].slice(0, 16));
    }
    return known.get(block)!;
  };
}
