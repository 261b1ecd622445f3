import { Tier, weighted } from '@tansy/html/internal';

/** The element that React renders around a widget. */
export const HOST = 'tansy-host';

/** The element that a widget renders around React's nodes. */
export const CONTENT = 'tansy-content';

/** Neither has a box, so the widget and its content are laid out as if they were not there. */
export const boxlessRule = (): string =>
  `${weighted(`${HOST},${CONTENT}`, Tier.base)}{display:contents}`;

/** The attribute of a host that holds what hydration needs. */
export const STATE = 'data-served';
