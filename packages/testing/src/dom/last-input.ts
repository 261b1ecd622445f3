import { stateOf, viewOf } from './patch.js';

const INPUTS = ['keydown', 'keyup', 'pointerdown', 'mousedown'];

/** The last key or press in a document, from the first call on. */
export function lastInput(page: Document): Partial<KeyboardEvent> | undefined {
  return stateOf(page, 'input', () => {
    const state: { event?: Event } = {};
    for (const type of INPUTS)
      viewOf(page).addEventListener(type, (event) => (state.event = event), true);
    return state;
  }).event;
}
