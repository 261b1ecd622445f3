import { atom, computed, persistedAtom, undoHistory } from 'tansy-ui/core';
import { auditTheme } from 'tansy-ui/themes';
import { type Draft, DRAFT_VERSION, FRESH, isDraft, themeOf } from './draft.js';

/** The cause of a failure, for the user. */
export const causeOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** The visitor's theme: its draft, which is saved and can be undone, and what follows from it. */
export function createWork() {
  const saved = persistedAtom('tansy-studio', FRESH, { version: DRAFT_VERSION, check: isDraft });
  /** What shows during a drag, which becomes one step when it ends. */
  const trial = atom<Draft | undefined>(undefined);
  const draft = computed(() => trial.get() ?? saved.get());
  const theme = computed(() => themeOf(draft.get()));
  const level = atom<'AA' | 'AAA' | null>('AA');
  const checks = computed(() => auditTheme(theme.get(), { level: level.get() ?? 'AA', all: true }));
  return {
    draft,
    theme,
    level,
    checks,
    findings: computed(() => checks.get().filter(({ status }) => status !== 'pass')),
    history: undoHistory([saved]),
    storageProblem: saved.problem,
    preview: trial.set,
    /** Takes a new draft as one step. If it gives no theme, the work stays, and the cause is returned. */
    commit(this: void, next: Draft): string | undefined {
      trial.set(undefined);
      try {
        themeOf(next);
      } catch (error) {
        return causeOf(error);
      }
      if (JSON.stringify(next) !== JSON.stringify(saved.get())) saved.set(next);
      return undefined;
    },
  };
}

/** What {@link createWork} gives. */
export type Work = ReturnType<typeof createWork>;
