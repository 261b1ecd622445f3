// Nothing runs here: the compiler is the test. What shapes the errors must not change what is accepted.
import { Element, type PropsBuilder } from 'tansy-ui/core';
import { Button, Row, Select } from 'tansy-ui/elements';
import { type Child, each, html, type HtmlBuilder, memo, render, type Renderable } from 'tansy-ui/html';
import { accepts } from './assert.js';

declare function sending<Msg>(): HtmlBuilder<'p', Msg>;
declare function child<Msg>(): Child<Msg>;

// A builder of some messages is one of more, whatever their `type` fields.
const typed = sending<{ type: 'a' }>();
const untyped = sending<{ id: 1 }>();
accepts<HtmlBuilder<'p', unknown>>(typed);
accepts<HtmlBuilder<'p', object>>(typed);
accepts<HtmlBuilder<'p', { type: string } | 'b'>>(typed);
accepts<HtmlBuilder<'p', { id: number; type?: 'a' }>>(untyped);
accepts<Renderable<unknown>>(typed);
accepts<Renderable<{ id: number; type?: 'a' }>>(untyped);
accepts<Child<{ id: number; type?: 'a' }>>(untyped);
accepts<Child<{ type: 'a' } | { type: 'b' }>>(child<{ type: 'a' }>());
accepts<Child<unknown>>(child<'a' | { type: 'a' }>());
// @ts-expect-error -- not the other way round
accepts<Child<'a'>>(child<'a' | 'b'>());

export function generic<Few extends Many, Many>(few: Few, content: Child<Few>) {
  accepts<HtmlBuilder<'p', Many>>(sending<Few>());
  accepts<Renderable<Many>>(sending<Few>());
  accepts<Child<Many>>(content);
  accepts<Child<Many | 'more'>>(html.div().add(content, sending<Few>()));
  accepts<Child<Many>>(Row.build().add(content));
  accepts<Child<{ few: Few }>>(html.button().on('click', () => ({ few })));
  render(content, document.body, { onMessage: (message) => accepts<Few>(message) });
}

export function wrap<Content extends Child<unknown>>(content: Content) {
  return html.div().add(content).when(true, content);
}
accepts<Child<'a'>>(wrap(sending<'a'>()));
// @ts-expect-error -- the message is still there
accepts<Child>(wrap(sending<'a'>()));

// Content that may send anything goes everywhere, and still may send anything.
const anything = child<unknown>();
accepts<Child<unknown>>([Row.build().add(anything), memo([], () => anything)]);
// @ts-expect-error -- in a tag
accepts<Child<'a'>>(html.div().add(anything));
// @ts-expect-error -- in a list
accepts<Child<'a'>>(each([1], String, () => anything));

export const select: PropsBuilder<typeof Select<number>> = Select.build<number>().label('Size');
export const button: PropsBuilder<typeof Button, { type: string }> = Button.build()
  .label('Save')
  .on('click', () => ({ type: 'save' }));

declare class Secretive extends Element<'a'> {
  protected key: string;
  protected map: Map<string, string>;
  view(): Child<'a'>;
}
declare const secretive: Secretive;
accepts<Child>(html.div().add(secretive, { view: () => 'text' }));
