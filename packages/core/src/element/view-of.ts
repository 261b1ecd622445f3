import type { Child, Renderable } from '@tansy/html';
import { DIRECTIVE, RecordView } from '@tansy/html/internal';
import { instanceOf } from './instance.js';
import { mount, type Placement } from './mount.js';
import type { MessageOf, Typed } from './types.js';

/** What {@link viewOf} gives. */
export class OtherView extends RecordView<Placement> {
  override [DIRECTIVE](): unknown {
    return mount(this.$);
  }
}

/**
 * Shows an Element through another view. It follows the Element's state wherever it is placed, and
 * its messages go to that Element.
 */
export function viewOf<Model extends Typed>(
  element: Model,
  view: (element: Model) => Child<MessageOf<Model>>,
): Renderable<never> {
  const value: unknown = new OtherView({ instance: instanceOf(element), view });
  return value as Renderable<never>;
}
