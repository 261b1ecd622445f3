import { allByRole } from '@tansy/tools/testing';
import { Menu } from 'tansy-ui/elements';
import { everyKind } from './menu.sample.js';

/** A menu with every kind of item, which gives the chosen value as its message. */
export const menu = Menu.build()
  .label('Open')
  .items(everyKind)
  .on('select', (value) => value);

/** How many menus are open. */
export const depth = () => allByRole('menu').length;

/** The label of what has the focus. */
export const focused = () =>
  (document.activeElement.querySelector('[data-part=label]') ?? document.activeElement).textContent;
