import { computed, effect, persistedAtom } from 'tansy-ui/core';
import { applyTheme, defaultTheme, savedScheme } from 'tansy-ui/themes';

/** The built-in themes, as options. They are named here so that listing them loads none. */
export const themeOptions = [
  { value: 'default', label: 'Default' },
  { value: 'compact', label: 'Compact' },
  { value: 'soft', label: 'Soft' },
  { value: 'high-contrast', label: 'High contrast' },
  { value: 'material', label: 'Material' },
  { value: 'shadcn', label: 'Shadcn' },
  { value: 'brutalist', label: 'Brutalist' },
];

/** The name of the built-in theme that the visitor chose. Every tab and example frame shares it. */
export const themeName = persistedAtom<string | null>('tansy-gallery-theme', 'default');

/** That name, or the default if it is no built-in theme's. */
export const chosenTheme = computed(
  () => themeOptions.find(({ value }) => value === themeName.get())?.value ?? 'default',
);

/** Whether the visitor has the page run from right to left. */
export const rightToLeft = persistedAtom('tansy-gallery-rtl', false);

async function applyChosen(name: string): Promise<void> {
  const all = name === 'default' ? [defaultTheme] : (await import('./themes.js')).builtInThemes;
  const theme = all.find((each) => each.name === chosenTheme.peek());
  if (theme) applyTheme(theme);
}

/** Keeps the page in the chosen theme, scheme and direction. Resolves once it has them. */
export function followPreferences(): Promise<void> {
  let applied = Promise.resolve();
  savedScheme();
  effect(() => void (applied = applyChosen(chosenTheme.get()).catch(reportError)));
  effect(() => void (document.dir = rightToLeft.get() ? 'rtl' : 'ltr'));
  return applied;
}
