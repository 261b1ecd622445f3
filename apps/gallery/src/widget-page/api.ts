/** One prop of a widget, as read from the source. */
export interface PropApi {
  name: string;
  type: string;
  kind: string | (string | number)[];
  doc: string;
  default?: unknown;
  required?: boolean;
  attribute?: string;
}

/** A widget, as read from the source. */
export interface WidgetApi {
  name: string;
  /** Its custom element. A function such as `toast` has none. */
  tag?: string;
  props: PropApi[];
  events: { name: string; type: string; doc: string }[];
  parts: { name: string; class: string; doc: string }[];
  /** The compressed size of a page with this widget alone. */
  bytes?: number;
}

/** One export of the package, as read from the source. */
export interface Exported {
  name: string;
  kind: string;
  signature: string;
  doc: string;
  members?: { name: string; type: string; doc: string; optional?: boolean }[];
  /** The path of its own page, if it has one. */
  page?: string;
}
