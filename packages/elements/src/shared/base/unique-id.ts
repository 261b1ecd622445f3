let count = 0;

/** An id for joining a control to its label or description. */
export function uniqueId(): string {
  return `tansy-id-${++count}`;
}
