import { Column, Drawer, Row, token } from 'tansy-ui/elements';
import { css } from 'tansy-ui/html';
import { navigation } from './navigation.js';
import { switches } from './switches.js';

/** The drawer that holds the switches and the navigation on a narrow screen. */
export function menu(path: string | undefined, open: boolean) {
  const settings = Row.build().gap(3).wrap().align('center').add(switches());
  const links = navigation(path)
    .style(css().marginX(`calc(-1 * ${token.space[3]})`))
    .on('click', ({ target }) =>
      target instanceof HTMLAnchorElement ? ('close' as const) : undefined,
    );
  return Drawer.build()
    .heading('Menu')
    .size('small')
    .open(open)
    .on('close', () => 'close' as const)
    .add(Column.build().gap(5).add(settings, links));
}
