import type { Tag } from '../builders/spec.js';
import { show } from '../base/show.js';
import { warn } from './warn.js';

/** A URL was left out. */
export function warnOfScriptUrl(tag: Tag, name: string, url: string): void {
  warn(
    `The ${name} of <${tag.name}> was left out: ${show(url)} could run script. ` +
      "Give an ordinary URL, or handle the event with .on('click', …).",
  );
}

/** The children of a `<script>` were left out. */
export function warnOfScriptText(children: readonly unknown[]): void {
  if (!children.length) return;
  warn('The text in a <script> was left out, as it would run. Use .src(), or a JSON .type().');
}

/** Warns of siblings that share a key. */
export function checkKeys(values: readonly unknown[], keyOf: (value: unknown) => unknown): void {
  let seen: Set<unknown> | undefined;
  for (const value of values) {
    const key = keyOf(value);
    if (key === undefined) continue;
    if (seen?.has(key)) {
      warn(
        `Two rows have the key ${show(key)}. Both are shown, but one may lose its state when ` +
          'the list changes. Give each row a key of its own.',
      );
    }
    (seen ??= new Set()).add(key);
  }
}
