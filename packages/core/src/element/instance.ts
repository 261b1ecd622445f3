// What the rest of core may know of a running Element. live-instance.ts runs one.
import type { Host, Job, Region } from '@tansy/html/internal';
import type { Order } from '../orders/order.js';
import type { Source } from '../orders/source.js';
import type { Props, Recipe } from './recipe.js';

/** The key under which an Element and its orders keep their Instance. */
export const INSTANCE: unique symbol = Symbol();

/** Receives an error, with the name of the Element that it came from. */
export type OnError = (error: unknown, elementName: string) => void;

/** What the runtime calls on an Element. */
export interface Behaviour {
  update(message: unknown): unknown;
  view(): unknown;
  propsChanged(previous: Props): void;
}

/** Where an Element lives. */
export interface Home {
  /** The Element that holds it, or in whose view it stands. */
  readonly parent: Host;
  readonly inline: boolean;
  /** Takes the messages that it has for its parent. */
  readonly send: (message: unknown) => void;
  readonly onError?: OnError | undefined;
  readonly runtime?: Runtime;
}

/** A place where an Element is shown. Running it renders the Element there. */
export interface Place extends Job, Pick<Region, 'isConnected' | 'spots'> {
  /** The Element has ended: what it shows stops now, and goes in the next commit. */
  vacate(): void;
}

/** What can happen to an Element. */
type TraceType = 'start' | 'update' | 'render' | 'emit' | 'notify' | 'end';

/** What the Elements of one app share. Tests and the inspector step in here. */
export interface Runtime {
  /** Whether the app is the inside of a custom element's shadow root. */
  readonly shadow?: boolean;
  /** Runs `run` in `ms` milliseconds, once or again and again. Returns the function that stops it. */
  timer(ms: number, run: () => void, repeats: boolean): () => void;
  /** Sees each order as it starts, and returns the source to run for it. */
  intercept?(order: Order, source: Source<unknown>, instance: Instance): Source<unknown>;
  /** Whether a place has to leave a server's markup as it is for now. It is run again later. */
  waits?(place: Place, instance: Instance): boolean;
  /** Hears of each step as it begins. A function that it returns runs when an update or a render is done. */
  trace?:
    | ((type: TraceType, instance: Instance, detail?: unknown) => (() => void) | void)
    | undefined;
}

/** The running side of an Element, kept apart so that subclasses share few names with it. */
export interface Instance extends Host {
  readonly home: Home;
  readonly parent: Instance | undefined;
  readonly runtime: Runtime;
  /** The Elements that it holds or shows, oldest first. */
  readonly children: Set<Instance>;
  /** The places where it is shown. */
  readonly mounts: Set<Place>;
  /** What runs when it ends, the endings of its held children included. */
  readonly cleanups: Set<() => void>;
  /** What stops each running order that has a key. */
  keyed: Map<unknown, () => void> | undefined;
  recipe: Recipe;
  element: Behaviour;
  /** The given props with their defaults. */
  readonly props: Props;
  skipsRender: boolean;
  /** Counts the times that the given props have applied again. */
  epoch: number;
  /** Passes a message from content on to the parent, which wrote it. */
  readonly toWriter: (message: unknown) => void;
  /** Runs the Element's constructor. If that throws, what it had started is stopped. */
  construct(): Instance;
  /** Takes a new recipe, and renders again only if that could show. */
  receive(recipe: Recipe): void;
  /** Changes a prop as the Element's own doing, so `propsChanged` does not run. */
  assign(name: string, value: unknown): void;
  /** Gives the Element a message in its turn; a routed child's goes to its parent instead. */
  send(message: unknown): void;
  /** Like `send`, for a message whose turn has come. */
  take(message: unknown): void;
  /** Runs `update` at once. If it throws, the view stays as it is. */
  update(message: unknown): void;
  /** Calls the parent's handlers for an event, of the Element or of one of its parts. */
  notifyParent(type: string, value: unknown, part?: string): void;
  /** Renders it in the next commit, with the Elements that hold it, whose views may read it. */
  invalidate(): void;
  /** Stops all that the Element started, children first. */
  end(): void;
}

/** The Instance behind an Element or its orders. */
export function instanceOf(owner: object): Instance {
  return (owner as { [INSTANCE]: Instance })[INSTANCE];
}

/** Has an Element render again, for a cause that is no message. */
export function invalidate(element: object): void {
  instanceOf(element).invalidate();
}
