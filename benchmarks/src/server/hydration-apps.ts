import { Element } from 'tansy-ui/core';
import { SpinEntry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { shopOf } from './shop.js';
import { Page } from './tansy-page.js';

class Fields extends Element<never, { count: number }> {
  view() {
    const field = (_: unknown, at: number) =>
      SpinEntry.build().label(`Amount ${at}`).defaultValue(at);
    return html.form().add(Array.from({ length: this.props.count }, field));
  }
}

/** The apps whose hydration is timed, each with its props. */
export const APPS = {
  '1,000 rows': [Page, shopOf(1000, false)],
  '1,000 rows with components': [Page, shopOf(1000, true)],
  '200 number fields': [Fields, { count: 200 }],
} as const;
