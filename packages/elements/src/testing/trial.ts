import { Element as TansyElement, start } from '@tansy/core';
import type { Child, HtmlBuilder } from '@tansy/html';
import { violationsIn } from './axe.js';
import type { Harness } from './harness.js';
import { textOf } from './text-of.js';

/** Resolves once what was set has been drawn. */
export const frame = (): Promise<unknown> => new Promise(requestAnimationFrame);

/** An app on the page, for as long as a test runs. */
export interface Shown {
  readonly container: HTMLElement;
  readonly rerender: () => void;
  readonly settled: () => Promise<void>;
  readonly dispose: () => void;
}

type Pointer = 'click' | 'doubleClick' | 'rightClick' | 'tap';

/** One run of one test: what it shows, does and expects. */
export class Trial {
  readonly harness: Harness;
  /** What its apps have thrown. Any that is still here fails the test. */
  readonly errors: unknown[] = [];
  readonly #widget: string;
  readonly #cleanups: (() => unknown)[] = [];

  constructor(harness: Harness, widget: string) {
    this.harness = harness;
    this.#widget = widget;
  }

  /** Runs `cleanup` when the test ends. */
  after(cleanup: () => unknown): void {
    this.#cleanups.push(cleanup);
  }

  async end(): Promise<void> {
    for (const cleanup of this.#cleanups.splice(0).toReversed()) await cleanup();
  }

  throwErrors(): void {
    if (this.errors.length) throw this.errors[0];
  }

  /** Fails the test. What the widget has thrown comes first, as the likely cause. */
  fail(should: string, found: string): never {
    this.throwErrors();
    throw new Error(`${this.#widget} should ${should}.\n${found}`);
  }

  /** Fails unless `found` equals `wanted`. `should` continues "The widget should". */
  expect(should: string, found: unknown, wanted: unknown): void {
    const same = wanted instanceof Element ? found === wanted : textOf(found) === textOf(wanted);
    if (!same) this.fail(should, `Expected: ${textOf(wanted)}\nFound: ${textOf(found)}`);
  }

  /** As `expect`, after waiting for it. Frames count as well as time, since a busy machine draws few. */
  async eventually(should: string, read: () => unknown, wanted: unknown): Promise<void> {
    const end = performance.now() + 2000;
    for (let frames = 0; frames < 120 || performance.now() < end; frames++) {
      if (textOf(read()) === textOf(wanted)) break;
      await frame();
    }
    this.expect(should, read(), wanted);
  }

  /** Runs a view as an app. Each message runs it again. */
  show(view: () => unknown, init?: (orders: unknown) => unknown): Shown {
    class Page extends TansyElement<unknown> {
      constructor() {
        super();
        init?.(this.orders);
      }
      override update(): void {}
      view(): Child<unknown> {
        return view() as Child<unknown>;
      }
    }
    const container = document.body.appendChild(document.createElement('main'));
    const app = start(Page, container, { onError: (error) => void this.errors.push(error) });
    const dispose = (): void => (app.dispose(), container.remove());
    this.after(dispose);
    const rerender = (): void => (app.send('again'), app.flush());
    return { container, rerender, settled: app.settled, dispose };
  }

  /** What assistive technology sees with this role. With none, the native controls. */
  allByRole(role: string | undefined): HTMLElement[] {
    const { aria } = this.harness;
    const all = document.body.querySelectorAll<HTMLElement>(role ? '*' : 'input, textarea, select');
    return [...all].filter(
      (each) => !role || (aria.getRole(each) === role && !aria.isInaccessible(each)),
    );
  }

  /** The one element with this role and name. */
  byRole(role: string | undefined, name: string): HTMLElement {
    const all = this.allByRole(role);
    const names = all.map((each) => this.harness.aria.computeAccessibleName(each));
    const [first, second] = all.filter((_, index) => names[index] === name);
    if (first && !second) return first;
    const found = all.length ? `the names ${textOf(names)}` : 'none with that role';
    return this.fail(
      `have one ${role ?? 'native control'} named ${textOf(name)}`,
      `Found: ${found}`,
    );
  }

  async press(...keys: readonly string[]): Promise<void> {
    for (const key of keys) await this.harness.press(key);
  }

  /** Uses the pointer at a place in the viewport. Runners aim at elements, so one stands there and lets it through. */
  async point(how: Pointer, x: number, y: number): Promise<void> {
    const mark = document.documentElement.appendChild(document.createElement('div'));
    mark.style.cssText = `position: fixed; left: ${x - 1}px; top: ${y - 1}px; width: 2px; height: 2px; pointer-events: none`;
    try {
      await this.harness[how]!(mark);
    } finally {
      mark.remove();
    }
  }

  /** A box with a theme of its own, made from the options of `defineTheme`. */
  themed(options: {
    name: string;
    [more: string]: unknown;
  }): (child: unknown, scheme?: string) => HtmlBuilder<'div'> {
    const themes = this.harness.themes!;
    const theme = themes.defineTheme(options);
    return (child, scheme) =>
      themes.themed(theme, child as never, { scheme }) as HtmlBuilder<'div'>;
  }

  /** For each of the harness's themes, light and dark, its name and what wraps content in it. */
  looks(): [name: string, wrap: (child: unknown) => HtmlBuilder<'div'>][] {
    const themes = this.harness.themes!;
    return themes.builtInThemes.flatMap((theme) =>
      ['light', 'dark'].map((scheme): [string, (child: unknown) => HtmlBuilder<'div'>] => [
        `${theme.name}, ${scheme}`,
        (child) => themes.themed(theme, child as never, { scheme }) as HtmlBuilder<'div'>,
      ]),
    );
  }

  /** Fails if axe finds anything wrong inside `root`. */
  async expectAccessible(should: string, root: Element): Promise<void> {
    const found = await violationsIn(this.harness.axe!, root);
    if (found.length) this.fail(should, `Found: ${found.join('\n')}`);
  }
}
