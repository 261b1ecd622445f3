import { byRole, click } from '@tansy/tools/testing';
import { defineParts, Element } from 'tansy-ui/core';
import { css, html, px } from 'tansy-ui/html';

/** What each Counter has done in this test. */
export const log = [];
beforeEach(() => void log.splice(0));

/** A button that counts, and logs its views, new props and end. */
export class Counter extends Element {
  static props = { name: { default: 'count' }, step: { default: 1 } };
  static parts = defineParts('counter', { plus: css().padding(px(1)).margin(px(1)) });
  count = this.props.start ?? 10;

  constructor() {
    super();
    this.orders.onDispose(() => log.push(`end ${this.props.name}`));
  }

  update(msg) {
    this.count += this.props.step;
    if (msg === 'quiet') this.orders.skipRender();
    this.orders.emit('change', this.count);
  }

  propsChanged(previous) {
    log.push(`step ${previous.step} to ${this.props.step}`);
  }

  view() {
    log.push(`view ${this.props.name}`);
    return html
      .button()
      .part(Counter.parts.plus)
      .aria('label', this.props.name)
      .on('click', () => 'plus')
      .add(this.count);
  }
}

/** A builder for the Counter of this name. */
export const counter = (name) => Counter.build().name(name);
/** The count that it shows. */
export const countOf = (name) => Number(byRole('button', name).textContent);
/** Clicks it. */
export const bump = (name) => click(byRole('button', name));
