import { advice, fault, firstRender, show } from '@tansy/html/internal';
import type { shortcutStrings } from './shortcut.strings.js';

const SIGNS = { Control: '⌃', Alt: '⌥', Shift: '⇧', Meta: '⌘' };
const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta'] as const;
const ARROWS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

/** A key with its modifiers, named as in key events. */
export interface Shortcut {
  readonly modifiers: readonly (typeof MODIFIERS)[number][];
  readonly key: string;
}

const isApple = (): boolean => /Mac|iP/.test(globalThis.navigator?.platform ?? '');

/** Reads `Mod+Shift+K`, where `Mod` is Command on Apple's systems and Control on others. */
export function parseShortcut(source: string, text: string): Shortcut {
  const names = String(text).split(/\+(?!$)/);
  const key = names.pop()!;
  const aliases: Record<string, string> = { Mod: isApple() ? 'Meta' : 'Control', Ctrl: 'Control' };
  const given = new Set(names.map((name) => aliases[name] ?? name));
  const modifiers = MODIFIERS.filter((name) => given.has(name));
  if (modifiers.length < given.size || !/^(\S|\w+)$/u.test(key)) {
    throw fault(
      `${source}: ${show(text)} is no shortcut.`,
      advice("Write any of Mod, Control, Alt, Shift and Meta, then a key, as in 'Mod+Shift+K'."),
    );
  }
  return { modifiers, key: key.length === 1 ? key.toUpperCase() : key };
}

/** A shortcut as this system's menus write it. */
export function shortcutText({ modifiers, key }: Shortcut, words: typeof shortcutStrings): string {
  // A server does not know the visitor's system.
  firstRender?.differs();
  const last = ARROWS[key] ?? key;
  if (isApple()) return modifiers.map((name) => SIGNS[name]).join('') + last;
  return [
    ...modifiers.map((name) => words[name.toLowerCase() as Lowercase<typeof name>]),
    last,
  ].join('+');
}

/** A shortcut as `aria-keyshortcuts` takes it. */
export function shortcutAria({ modifiers, key }: Shortcut): string {
  return [...modifiers, key === '+' ? 'Plus' : key].join('+');
}

/** Whether a key press is this shortcut. */
export function isShortcut({ modifiers, key }: Shortcut, event: KeyboardEvent): boolean {
  // Autofill sends key events that have no key.
  const pressed = event.key === ' ' ? 'Space' : (event.key ?? '');
  // Some layouts need Shift for a sign such as `/`.
  const free = /^[^A-Z]$/.test(key) && !modifiers.includes('Shift') ? 'Shift' : '';
  const held = MODIFIERS.every(
    (name) => name === free || event.getModifierState?.(name) === modifiers.includes(name),
  );
  // On a layout with no Latin letters, the place of the key counts.
  const byPlace = /[^ -~]/.test(pressed) && event.code === `Key${key}`;
  return held && (byPlace || pressed.toUpperCase() === key.toUpperCase());
}
