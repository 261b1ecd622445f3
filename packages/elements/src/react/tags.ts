/** The element that React renders around a widget. */
export const HOST = 'tansy-host';

/** The element that a widget renders around React's nodes. */
export const CONTENT = 'tansy-content';

/** The attribute of a host that holds what hydration needs. */
export const STATE = 'data-served';
