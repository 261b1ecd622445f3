import { MEMO, MemoSpot, type MemoState } from '../render/memo-spot.js';
import { viewing } from '../render/scope.js';
import type { Siblings, Spot } from '../render/spot.js';
import type { AnyChild, MessagesOf, Renderable } from './child.js';
import { RecordView } from './view.js';

class Memo extends RecordView<MemoState> {
  get [MEMO](): MemoState {
    return this.$;
  }

  override key(key: unknown): this {
    const { deps, view, writer } = this.$;
    return new Memo({ key, deps, view, writer }) as this;
  }

  override $insert(
    siblings: Siblings,
    parent: ParentNode,
    before: Node | null,
    depth: number,
  ): Spot {
    return new MemoSpot(this.$, siblings, parent, before, depth);
  }
}

/**
 * Skips `view` while each of `deps`, and each atom that it read, is the same. Two different views
 * that take turns at one position need a dep, or a `.key()`, that tells them apart.
 */
export function memo<Result extends AnyChild>(
  deps: readonly unknown[],
  view: () => Result,
): Renderable<MessagesOf<Result>> {
  const value: unknown = new Memo({ key: undefined, deps, view, writer: viewing });
  return value as Renderable<MessagesOf<Result>>;
}
