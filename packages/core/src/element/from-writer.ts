import type { Child } from '@tansy/html';
import { mapChild } from '@tansy/html/internal';
import { instanceOf } from './instance.js';

/**
 * Content that an Element has taken out of a list of items, or got from a view function in its props.
 * Its messages then go to the parent that wrote it, as those of any other content do.
 */
export function fromWriter(element: object, content: Child<unknown>): Child {
  return mapChild(content, instanceOf(element).toWriter) as Child;
}
