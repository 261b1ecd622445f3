import { atom, component } from 'tansy-ui/core';
import { Menu, token } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';

const box = css()
  .padding(token.space[6])
  .border(token.borderWidth.thin, 'dashed', token.color.borderStrong)
  .borderRadius(token.radius.large)
  .textAlign('center')
  .userSelect('none');

export default component(function Context() {
  const text = atom('Right-click, press and hold, or focus and press Shift+F10');
  return () =>
    Menu.build<number>()
      .label('Zoom')
      .items([50, 100, 200].map((value) => ({ value, label: `Zoom to ${value}%` })))
      .on('select', (zoom) => text.set(`Shown at ${zoom}%`))
      .add(html.div().style(box).tabindex(0).add(text.get()));
});
