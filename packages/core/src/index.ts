export {
  type Atom,
  atom,
  batch,
  computed,
  type ReadonlyAtom,
  type SetOptions,
  untracked,
} from './atoms/atom.js';
export { effect } from './atoms/effect.js';
export { unowned } from './atoms/owner.js';
export { optimistic } from './atoms/optimistic.js';
export { type PersistedAtom, persistedAtom } from './atoms/persisted.js';
export { type Resource, resource, type ResourceState, setResource } from './atoms/resource.js';
export { type UndoHistory, undoHistory } from './atoms/undo-history.js';
export { type Component, component, type ComponentOrders } from './element/component.js';
export { type Context, context } from './element/context.js';
export { type Controlled, controlled } from './element/controlled.js';
export { define, type DefineOptions, type HostElement, type HostEvents } from './define/define.js';
export type { Handle } from './orders/run-order.js';
export type { Sink, Source } from './orders/source.js';
export { type Topic, topic } from './orders/topic.js';
export { type IdleOptions, whenIdle } from './orders/when-idle.js';
export { Element } from './element/element.js';
export type { Orders } from './orders/orders.js';
export { defineParts } from './element/parts.js';
export type { LazyPage } from './router/lazy-page.js';
export { type Codec, param } from './router/param.js';
export { type Router, router, type RouterOptions } from './router/router.js';
export { route, type RouteOf, type Routes, routes } from './router/routes.js';
export { type App, start, type StartOptions } from './element/start.js';
export { animationFrames } from './orders/streams/animation-frames.js';
export { documentEvents, windowEvents } from './orders/streams/events.js';
export { interval } from './orders/streams/interval.js';
export { mediaQuery } from './orders/streams/media-query.js';
export { resizes } from './orders/streams/resizes.js';
export { type Socket, type SocketEvent, webSocket } from './orders/streams/web-socket.js';
export type { MessageOf, PropDeclarations, PropsBuilder } from './element/types.js';
export { viewOf } from './element/view-of.js';
