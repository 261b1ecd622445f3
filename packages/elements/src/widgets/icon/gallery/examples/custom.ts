import { Element } from 'tansy-ui/core';
import { Icon } from 'tansy-ui/elements';
import { svg } from 'tansy-ui/html';

const dot = svg.circle().r(5).fill('currentColor');
const frame = svg.svg().viewBox('0 0 24 24');
const flowers = frame.add(dot.cx(12).cy(7), dot.cx(6).cy(17), dot.cx(18).cy(17));

export default class Custom extends Element {
  view() {
    return Icon.build().icon(flowers).size('large').tone('accent');
  }
}
