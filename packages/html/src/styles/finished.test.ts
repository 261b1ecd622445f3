import { expect, show } from '@tansy/tools/testing';
import { css, html } from 'tansy-ui/html';
import { finish, FinishedStyle } from '../internal.js';

describe('A finished style', () => {
  const red = css().color('red').opacity(0.5);
  const blue = css().color('blue');

  it('applies and merges in order, as the style that it came from does', () => {
    const built = new FinishedStyle(finish(red).$text);
    const { container } = show(() => [
      html.p().style(built),
      html.p().style(blue).style(built),
      html.p().style(built).style(blue),
      html.p().style(blue.merge(built)),
    ]);
    const styles = [...container.querySelectorAll('p')].map((node) => getComputedStyle(node));
    expect(styles.map(({ color, opacity }) => `${color} ${opacity}`)).to.eql(
      ['255, 0, 0', '255, 0, 0', '0, 0, 255', '255, 0, 0'].map((rgb) => `rgb(${rgb}) 0.5`),
    );
  });
});
