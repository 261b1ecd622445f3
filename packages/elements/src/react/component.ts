import { serve } from '#react/server';
import { hash } from '@tansy/html/internal';
import {
  createElement,
  forwardRef,
  Fragment,
  type ReactElement,
  type Ref,
  useContext,
  useEffect,
  useId,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useState,
  useSyncExternalStore,
} from 'react';
import { createPortal } from 'react-dom';
import { Bridge, type Frame } from './bridge.js';
import type { Known } from './outlets.js';
import type { Given, Kind } from './props.js';
import { Settings } from './provider.js';
import { type Fill, skeletonOf } from './skeleton.js';
import { HOST, STATE } from './tags.js';

const never = (): (() => void) => () => {};

/** Stands before the widget's content, so that the content is in the page when its own effects run. */
function Commit({ bridge, frame }: { bridge: Bridge; frame: Frame }): null {
  useLayoutEffect(() => bridge.commit(frame));
  useLayoutEffect(bridge.activate, [bridge]);
  return null;
}

/** The slots that the widget is sure enough to show. A closed popup shows its trigger alone. */
function expectedIn({ Class }: Kind, { props, contents }: Frame['sorted']): Set<string> {
  const isClosed =
    Class.props?.open && Class.events?.includes('close') && !(props.open ?? props.defaultOpen);
  return new Set(
    [...contents.keys()].filter((name) => (isClosed ? name === 'trigger' : !name.includes('.'))),
  );
}

interface LiveProps {
  readonly kind: Kind;
  readonly given: Given;
  readonly outerRef: Ref<unknown>;
  readonly id: string;
  /** The host that a server wrote, if it is to be hydrated. */
  readonly served: Element | null;
}

/** A widget in a browser. */
function Live({ kind, given, outerRef: ref, id, served }: LiveProps): ReactElement {
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const [{ bridge, skeleton }] = useState(() => {
    const made = new Bridge(kind, rerender);
    const first = served?.firstChild?.nextSibling;
    return {
      bridge: made,
      skeleton: first && skeletonOf(first, (name, node) => made.outlets.keep(name, node)),
    };
  });
  const frame = useMemo((): Frame => {
    const sorted = bridge.sorter.sort(given);
    return {
      sorted,
      id,
      expected: expectedIn(kind, sorted),
      ref,
      widgetRef: given.widgetRef as Ref<unknown>,
    };
  }, [bridge, kind, given, id, ref]);
  useInsertionEffect(bridge.watchEnd, [bridge]);
  useEffect(() => bridge.settle());

  const { outlets } = bridge;
  const { contents, listeners } = frame.sorted;
  const isHydrating = !!skeleton && !bridge.hasCommitted;
  // React would try to hydrate a portal too.
  if (!isHydrating) for (const name of frame.expected) outlets.expect(name);
  const portals = [...outlets.shown]
    .filter(({ isInPlace }) => !isInPlace)
    .map(({ name, content, node, key }) =>
      createPortal(name === undefined ? content : contents.get(name), node, String(key)),
    );
  const edge = isHydrating && createElement('template');
  const fill: Fill = (outlet) => [
    edge,
    outlets.shown.has(outlet as Known) && contents.get(outlet.name!),
    edge,
  ];
  return createElement(
    HOST,
    { ...listeners, suppressHydrationWarning: true },
    createElement('template', { ref: bridge.findHost }),
    skeleton && createElement(Fragment, null, ...skeleton(fill)),
    createElement(Commit, { bridge, frame }),
    portals,
  );
}

/** Makes the component for a widget. `paths` and `text` are as in {@link Kind}. */
export function componentFor(
  Class: unknown,
  name: string,
  paths: readonly string[],
  text?: string,
): never {
  const kind = { Class, paths, text } as Kind;
  const Component = forwardRef((props: Given, ref) => {
    const isFirstPass = useSyncExternalStore(
      never,
      () => false,
      () => true,
    );
    const settings = useContext(Settings);
    const id = hash(useId());
    // The widget's `id` says which of its elements is the main one.
    const needsId =
      !props.id && (ref || Object.keys(props).some((key) => /^(aria-|title$|tabIndex$)/.test(key)));
    const given = useMemo(
      () => (needsId ? { ...props, id: `tansy-${id}-main` } : props),
      [needsId, props, id],
    );
    const served = isFirstPass
      ? (globalThis.document?.getElementById(`tansy-${id}`) ?? null)
      : null;
    if (!isFirstPass || served)
      return createElement(Live, { kind, given, outerRef: ref, id, served });
    const { state, skeleton, styles } = serve?.(kind, given, id, settings) ?? {};
    return createElement(HOST, { id: `tansy-${id}`, [STATE]: state }, null, skeleton, null, styles);
  });
  Component.displayName = name;
  return Component as never;
}
