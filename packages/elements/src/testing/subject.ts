import { checkSteps, type Step } from './steps.js';
import { checkHas } from './suite.js';

/** Props by their names. */
export type AnyValues = Readonly<Record<string, unknown>>;

/** A widget's class. */
export interface WidgetClass {
  readonly name: string;
  readonly props?: object;
  readonly events?: readonly string[];
  build(): unknown;
}

/** How to show and use a widget. The rest is read from its `static props` and `static events`. */
export interface WidgetSample {
  /** Enough to show it. Give its items every field that takes text. */
  readonly props: AnyValues;
  /**
   * Steps that bring its popups and editors into sight, taken with script-made events. Each is the `key` of a
   * keyboard event, `['type', text]`, or `click`, `focus`, `hover` or `hold` with a selector: `['click', 'button']`.
   */
  readonly use?: readonly Step[];
  /** Valid values of props, where the prop's kind does not tell them. */
  readonly vary?: Readonly<Record<string, readonly unknown[]>>;
  /** Whether the value of a `change` event is in range for the props. */
  valid?(value: unknown, props: AnyValues): boolean;
  /** The props that may refuse a text, with an error that begins with the widget's name and a colon. */
  readonly grammars?: readonly string[];
}

/** What is under test: a widget, or a function that opens an overlay and returns what closes it. */
export interface Subject extends WidgetSample {
  readonly name: string;
  readonly kinds: readonly (readonly [prop: string, kind: string | readonly unknown[]])[];
  readonly Widget?: WidgetClass;
  /** An event that its steps have to raise. */
  readonly raises?: string;
  /** Whether its steps have to show a layer. */
  readonly opens?: boolean;
  readonly call?: (props: AnyValues) => () => void;
}

/** A props builder, whose props the suites know only by name. */
export interface LooseBuilder {
  on(event: string, handler: (value: unknown) => unknown): LooseBuilder;
  init(orders: unknown): Record<string, unknown> & { set(props: AnyValues): void };
}

/** A widget's builder with these props. */
export function buildWith(Widget: WidgetClass, props: AnyValues): LooseBuilder {
  return Object.entries(props).reduce(
    (builder, [prop, value]) =>
      (builder as Record<string, (value: unknown) => unknown>)[prop]!(value),
    Widget.build(),
  ) as LooseBuilder;
}

/** Throws unless this is a widget's class. A builder would seem to have every member. */
export function checkWidget(Widget: WidgetClass): void {
  if (typeof Widget === 'function' && 'build' in Widget) return;
  throw new TypeError(
    "A suite's second argument is not a widget. Give the class itself, with no .build().",
  );
}

/** A widget with its sample. */
export function subjectOf(Widget: WidgetClass, sample: WidgetSample): Subject {
  checkWidget(Widget);
  if (!Widget.props) {
    throw new TypeError(
      `${Widget.name} has no static props. Declare them, for the suites to vary.`,
    );
  }
  checkHas(`${Widget.name}: the sample`, sample, ['props']);
  checkSteps(Widget.name, sample.use ?? []);
  const kinds = Object.entries(Widget.props).map(
    ([prop, kind]) => [prop, kind.kind ?? kind] as const,
  );
  return { ...sample, name: Widget.name, kinds, Widget };
}
