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
export { type Component, component, type ComponentOrders } from './component.js';
export { type Context, context } from './context.js';
export { type Controlled, controlled } from './controlled.js';
export {
  define,
  type DefineOptions,
  type HostElement,
  type HostEvents,
} from './custom-elements/define.js';
export type { Handle } from './effects/run-order.js';
export type { Sink, Source } from './effects/source.js';
export { type Topic, topic } from './effects/topic.js';
export { type IdleOptions, whenIdle } from './effects/when-idle.js';
export { Element } from './element.js';
export type { Orders } from './orders.js';
export { defineParts } from './parts.js';
export type { LazyPage } from './router/lazy-page.js';
export { type Codec, param } from './router/param.js';
export { type Router, router, type RouterOptions } from './router/router.js';
export { route, type RouteOf, type Routes, routes } from './router/routes.js';
export { type App, start, type StartOptions } from './start.js';
export { animationFrames } from './streams/animation-frames.js';
export { documentEvents, windowEvents } from './streams/events.js';
export { interval } from './streams/interval.js';
export { mediaQuery } from './streams/media-query.js';
export { resizes } from './streams/resizes.js';
export { type Socket, type SocketEvent, webSocket } from './streams/web-socket.js';
export type { MessageOf, PropDeclarations, PropsBuilder } from './types.js';
export { viewOf } from './view-of.js';
