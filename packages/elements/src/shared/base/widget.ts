import { Element } from '@tansy/core';
import type { AnyProps } from '@tansy/core/internal';
import { watchLabel } from '#dev/elements';

const RUN: unique symbol = Symbol();

/** A widget's own message. A parent can pass it on or drop it, but not look inside. */
export interface WidgetMsg {
  readonly [RUN]: () => void;
}

/** A message that runs `change` as the widget's update. `type` names it for whoever is debugging. */
export function act(type: string, change: () => void): WidgetMsg {
  const message = { type, [RUN]: change };
  return message;
}

/** The props that every widget has. */
export interface WidgetProps {
  /** The id of the widget's main element: its native control, if it has one. */
  id?: string;
  /** Class names for the widget's root. One class of the page's own overrides the widget's styles. */
  class?: string;
}

/** The kinds of {@link WidgetProps}, for a widget's `static props`. */
export const widgetProps = { id: 'string', class: 'string' } as const;

/** The base of the collection's Elements. */
export abstract class Widget<Props extends AnyProps, Events extends object = {}> extends Element<
  WidgetMsg,
  Props,
  Events
> {
  constructor() {
    super();
    watchLabel(this);
  }

  override update(message: WidgetMsg): void {
    message[RUN]();
  }
}
