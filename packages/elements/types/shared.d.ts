import type { HostElement, HostEvents } from 'tansy-ui/core';
import type { Widgets } from 'tansy-ui/elements/define';

/** A widget's tag, without the prefix. */
export type Name = keyof Widgets;

/** A widget's custom element. */
export type Host<Of extends Name> = HostElement<Widgets[Of]>;

type InForm = { form?: string | undefined };

type Given<Of extends Name> = InstanceType<Widgets[Of]>['props'];

/**
 * A widget's props in a template. All are optional, since a slot or a label may stand in for one, and a
 * number may be written as text.
 */
export type Props<Of extends Name, All = Omit<Given<Of>, 'id' | 'class' | 'children'>> = {
  -readonly [Prop in keyof All]?: All[Prop] | `${Extract<All[Prop], number>}` | undefined;
} & (Of extends 'button' ? InForm : 'name' extends keyof All ? InForm : unknown);

/** A widget's DOM events. */
export type Events<Of extends Name> = HostEvents<Widgets[Of]>;

/** Listeners as `onchange`. */
export type Listeners<Of extends Name> = {
  [Type in keyof Events<Of> & string as `on${Type}`]?:
    | ((event: Events<Of>[Type] & { currentTarget: Host<Of> }) => unknown)
    | undefined;
};

/** `Own`, and whatever of `Base` it does not replace. */
export type Over<Base, Own> = Omit<Base, keyof Own> & Own;
