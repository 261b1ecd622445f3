import { afterCommit, foreignScope } from '@tansy/html/internal';

/** Runs `run` after the next commit and its `onRender` callbacks, in which widgets set their validity. */
export function afterRenders(run: () => void): void {
  afterCommit(foreignScope.host, () => afterCommit(foreignScope.host, run));
}
