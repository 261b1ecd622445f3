// What a widget's gallery/page.ts tells the gallery. Nothing in a gallery folder is shipped.
import type { Atom } from 'tansy-ui/core';
import type { Child, Style } from 'tansy-ui/html';

/** Props by name. */
export type Values = Readonly<Record<string, unknown>>;

/** What a page says about one example. */
export interface Example {
  /** Its name in the examples folder beside the page, such as `tones.ts`. */
  file: string;
  heading: string;
  /** A sentence or two. Backticks mark code. */
  text: string;
}

/** What a panel of props drives. */
export interface Subject {
  /** The props that have a control. */
  props: {
    name: string;
    kind: string | (string | number)[];
    default?: unknown;
    required?: boolean;
  }[];
  values: Atom<Values>;
  /** Starts an instance, as a `component()` does, and gives its view. */
  setUp: () => () => Child;
  /** The code for an instance with these props. */
  code: (values: Values) => { builder: string; markup?: string };
}

/** What the gallery gives a page that makes its own subject. */
export interface SubjectContext {
  /** Whether this is the instance above the table of parts. */
  isSpecimen: boolean;
  /** All the widget's props. */
  props: Subject['props'];
  /** The code for a plain instance with these props. */
  code: (values: Values) => { builder: string; markup: string };
  /** A value as TypeScript source. */
  literal: (value: unknown) => string;
}

interface About {
  /** What follows `#/` in its address, where that is not the name of the widget's folder. */
  path?: string;
  /** The heading that the navigation lists it under. */
  category: 'Actions' | 'Forms' | 'Overlays' | 'Navigation' | 'Data' | 'Display' | 'Layout';
  /** What it covers, by exported name. The first names the page. */
  widgets: Record<string, object>;
  /** The exported types that its functions take and give. */
  types?: string[];
  summary: string;
  /** What the keyboard does. */
  keys?: [keys: string, effect: string][];
  examples: Example[];
  /** Added to the box in which the live instance runs. */
  stage?: Style;
}

interface Sampled {
  /** The live instance's first props. A `trigger`, or each in a list of `children`, labels a Button. */
  sample: Values;
  /** What differs above the table of parts. Two landmarks cannot share a name. */
  specimen?: Values;
  /** What differs on each of the theme studio's boards, or `false` to stay off them. */
  board?: false | ((scheme: string) => Values);
  /** It covers the page, so its parts show on a still copy. */
  modal?: boolean;
}

interface Driven {
  /** What its panel drives, where a sample of plain props will not do. */
  subject: (context: SubjectContext) => Subject;
}

/**
 * A widget's page. Write `path`, `category`, `widgets` and `types` as literals: the gallery's build
 * reads them as text, so that the navigation loads no page.
 */
export type GalleryPage = About & (Sampled | Driven);
