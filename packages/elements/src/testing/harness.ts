type Register = (title: string, test: () => Promise<void>, timeout?: number) => unknown;

/** What the suites need of a test runner and its browser. Tests that need a missing member are skipped. */
export interface Harness {
  /** The runner's own. */
  readonly describe: (title: string, body: () => void) => unknown;
  /** The runner's own. The suites set their tests' timeouts. */
  readonly it: Register & { readonly skip: Register };
  /** The module `dom-accessibility-api`, which tells roles, names and descriptions. */
  readonly aria: {
    getRole(element: Element): string | null;
    isInaccessible(element: Element): boolean;
    computeAccessibleName(element: Element): string;
    computeAccessibleDescription(element: Element): string;
  };
  /** Presses a real key, named as in Playwright: `a`, `Space`, `ArrowDown`, `Shift+Tab`, `ControlOrMeta+a`. */
  press(key: string): Promise<unknown>;
  /** Clicks with the real mouse at the middle of `target`, even where something else would take the click. */
  click(target: HTMLElement): Promise<unknown>;
  /** As `click`, twice and quickly. */
  doubleClick?(target: HTMLElement): Promise<unknown>;
  /** As `click`, with the other button. */
  rightClick?(target: HTMLElement): Promise<unknown>;
  /** As `click`, with a finger. */
  tap?(target: HTMLElement): Promise<unknown>;
  /** Emulates the media feature `forced-colors`. */
  forceColors?(value: 'active' | 'none'): Promise<unknown>;
  /** Sends Chromium `HeapProfiler.collectGarbage`, and gives its answer to `Memory.getDOMCounters`. */
  collectGarbage?(): Promise<{ nodes: number; jsEventListeners: number }>;
  /** The default export of `axe-core`. */
  readonly axe?: {
    run(
      root: Element,
      options: object,
    ): Promise<{
      violations: { id: string; nodes: { html: string; failureSummary?: string }[] }[];
    }>;
  };
  /** The module `tansy-ui/themes`. With a `builtInThemes` of your own, axe checks those. */
  readonly themes?: {
    readonly builtInThemes: readonly { readonly name: string }[];
    defineTheme(options: { name: string }): { readonly name: string };
    themed(theme: { readonly name: string }, child: never, options: object): unknown;
  };
}
