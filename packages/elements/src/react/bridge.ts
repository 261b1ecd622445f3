import { hydrateFragment } from '@tansy/core/internal';
import { type Child, render } from '@tansy/html';
import {
  addRules,
  adopt,
  flush,
  foreignScope,
  hold,
  type Job,
  schedule,
  setMounted,
} from '@tansy/html/internal';
import type { Ref } from 'react';
import { flushSync } from 'react-dom';
import { Dress } from './dress.js';
import { HeldRef } from './held-ref.js';
import { layoutRules } from './layout.js';
import { Outlets } from './outlets.js';
import { builderOf, type Kind, PropSorter, type Sorted } from './props.js';
import { STATE } from './tags.js';

/** What one render of a component gives its bridge. */
export interface Frame {
  readonly sorted: Sorted;
  readonly id: string;
  /** The slots that were filled before the widget asked. */
  readonly expected: ReadonlySet<string>;
  readonly ref: Ref<unknown> | undefined;
  readonly widgetRef: Ref<unknown> | undefined;
}

/** Whether the running code was called by an effect of ours, where React cannot be made to render. */
let inEffect = false;
/** The bridges whose slots React has yet to fill. */
const behind = new Set<Bridge>();
let hasRule = false;

function asEffect(work: () => void): void {
  const outer = inEffect;
  inEffect = true;
  try {
    work();
  } finally {
    inEffect = outer;
  }
}

/** Runs a widget inside a React component. Its props reach it as those of an inline child do. */
export class Bridge implements Job {
  readonly host = foreignScope.host;
  /** Before any widget renders. */
  readonly depth = -1;
  readonly outlets = new Outlets(() => {
    behind.add(this);
    if (!this.#isCommitting) schedule(this);
  });
  readonly sorter: PropSorter;
  readonly #kind: Kind;
  readonly #rerender: () => void;
  readonly #ref = new HeldRef();
  readonly #widgetRef = new HeldRef();
  #node: Element | undefined;
  #dress: Dress | undefined;
  #frame: Frame | undefined;
  #widget: unknown;
  #isCommitting = false;
  #isActive = false;
  #isAway = false;
  #isLeaving = false;
  #hasEnded = false;

  constructor(kind: Kind, rerender: () => void) {
    this.#kind = kind;
    this.#rerender = rerender;
    this.sorter = new PropSorter(kind, this.outlets);
  }

  /** Whether the widget has rendered. */
  get hasCommitted(): boolean {
    return !!this.#frame;
  }

  /** For the ref of the host's first child. The host's own comes too late for the effects of its content. */
  readonly findHost = (first: Element | null): void => {
    if (!first?.parentElement) return;
    this.#node = first.parentElement;
    first.remove();
  };

  /** Has React render now, so that new state and new content are there when the widget looks. */
  run(): void {
    if (this.#hasEnded) return void behind.delete(this);
    if (inEffect) this.#rerender();
    else flushSync(this.#rerender);
  }

  readonly #hear = (type: string, value: unknown): void => {
    const { handlers, props } = this.#frame!.sorted;
    const isHeld = props.value !== undefined || props.checked !== undefined;
    // A form's reset, which follows every action, leaves React's own controlled inputs as they are.
    if (!handlers[type] || (type === 'change' && isHeld && globalThis.event?.type === 'reset'))
      return;
    handlers[type](value);
    schedule(this);
  };

  /** Brings the widget up to date with a render. Call it in a layout effect, before those of its content. */
  commit(frame: Frame): void {
    behind.delete(this);
    if (frame === this.#frame) return;
    const isFirst = !this.#frame;
    this.#frame = frame;
    this.#isCommitting = true;
    try {
      asEffect(() => this.#show(frame, isFirst));
    } finally {
      this.#isCommitting = false;
    }
    if (behind.has(this)) this.#rerender();
  }

  #show({ sorted, id, expected, ref }: Frame, isFirst: boolean): void {
    const node = this.#node!;
    const { Class } = this.#kind;
    const made = (widget: unknown): void => void (this.#widget = widget);
    const child = builderOf(this.#kind, sorted, this.#hear, made);
    const state = isFirst ? node.getAttribute(STATE) : null;
    if (!hasRule) addRules(layoutRules);
    hasRule = true;
    if (isFirst) adopt(node);
    // What waits for the DOM waits on, until React has filled the slots.
    if (state === null) hold(() => render([child as Child], node));
    else this.#hydrate(child, id, state);
    this.outlets.tidy(expected);
    const isControl = !Class.props?.children && !!Class.events?.includes('change');
    this.#dress ??= new Dress(node, isControl, () => this.#giveRefs());
    this.#dress.put(sorted, !!ref);
    this.#giveRefs();
    if (isFirst && state === null && sorted.props.autofocus) this.#dress.element?.focus();
  }

  #hydrate(child: unknown, id: string, state: string): void {
    const node = this.#node!;
    node.removeAttribute(STATE);
    for (const spare of node.querySelectorAll(':scope > :is(template, style)')) spare.remove();
    const finish = hydrateFragment(child, node, id, state);
    // Once React is done, as what the user did may change its state.
    void Promise.resolve().then(() => this.#hasEnded || finish());
  }

  #giveRefs(): void {
    const { ref, widgetRef } = this.#isActive ? this.#frame! : ({} as Partial<Frame>);
    this.#ref.set(ref, ref && this.#dress?.element);
    this.#widgetRef.set(widgetRef, this.#widget);
  }

  /** Runs what waits for the DOM, so that a parent's effects find a dialog open. Call it in a passive effect. */
  settle(): void {
    if (!behind.size) asEffect(flush);
  }

  /** For a layout effect. React also undoes that to hide a tree, and in StrictMode to do it again at once. */
  readonly activate = (): (() => void) => {
    const node = this.#node!;
    this.#isActive = true;
    this.#giveRefs();
    if (this.#isAway) setMounted(node, true);
    this.#isAway = this.#isLeaving = false;
    return () => {
      this.#isActive = false;
      this.#giveRefs();
      // A widget that passes the focus on has to see it before React removes the host.
      if (this.#isLeaving && node.matches(':focus-within')) {
        this.#isAway = true;
        asEffect(() => setMounted(node, false));
      }
      void Promise.resolve().then(() => {
        if (this.#isActive || this.#hasEnded) return;
        this.#isAway = true;
        if (node.isConnected) setMounted(node, false);
        else this.#dispose();
      });
    };
  };

  /** For an insertion effect, which React undoes only when the component has gone, and where nothing may render. */
  readonly watchEnd = (): (() => void) => () => {
    this.#isLeaving = true;
    void Promise.resolve().then(() => this.#isActive || this.#dispose());
  };

  #dispose(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#dress?.stop();
    if (this.#node) render(null, this.#node);
    behind.delete(this);
  }
}
