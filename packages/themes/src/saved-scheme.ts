import { type Atom, computed, effect, persistedAtom, unowned } from '@tansy/core';
import {
  addRules,
  isServing,
  SCHEME_KEY,
  SCHEME_PROPERTY,
  Tier,
  weighted,
} from '@tansy/html/internal';
import { checkScheme, COLOR_SCHEMES, isScheme, type Scheme } from './scheme.js';

let saved: Atom<Scheme> | undefined;

function paint(scheme: Scheme): () => void {
  // What the script set would win over every later choice.
  const { style } = document.documentElement;
  if (style.removeProperty(SCHEME_PROPERTY)) style.removeProperty('color-scheme');
  const declarations = `${SCHEME_PROPERTY}:${COLOR_SCHEMES[scheme]};color-scheme:var(${SCHEME_PROPERTY})`;
  return addRules(() => `${weighted(':root', Tier.base)}{${declarations}}`);
}

/**
 * The user's choice of scheme, as an atom that is saved and that all tabs share. From the first call
 * on, the page and every theme that names no scheme follow it.
 */
export function savedScheme(): Atom<Scheme> {
  return (saved ??= unowned(() => {
    const stored = persistedAtom<Scheme>(SCHEME_KEY, 'system', { check: isScheme });
    if (!isServing()) effect(() => paint(stored.get()));
    return computed(stored.get, {
      set(scheme) {
        checkScheme('savedScheme', scheme ?? null);
        stored.set(scheme);
      },
    });
  }));
}
