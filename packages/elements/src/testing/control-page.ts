import { type Child, html } from '@tansy/html';
import type { ControlSpec } from './control-spec.js';
import { type AnyValues, buildWith, type LooseBuilder, type WidgetClass } from './subject.js';
import type { AddTest } from './suite.js';
import type { Shown, Trial } from './trial.js';

/** Adds a test to the contract of form controls. */
export type ControlTest = (
  title: string,
  body: (page: ControlPage, trial: Trial) => unknown,
  options?: Parameters<AddTest>[2],
) => void;

type Which = 'a' | 'b';

/** A control in a form, between two buttons. */
export class ControlPage {
  readonly spec: ControlSpec;
  readonly prop: string;
  /** The prop for a value that the control holds itself. */
  readonly twin: string;
  /** The values of its `change` events. */
  readonly changes: unknown[] = [];
  /** Its props now. */
  props: Record<string, unknown> = {};
  app!: Shown;
  readonly #trial: Trial;
  readonly #Widget: WidgetClass;

  constructor(trial: Trial, Widget: WidgetClass, spec: ControlSpec) {
    this.#trial = trial;
    this.#Widget = Widget;
    this.spec = spec;
    this.prop = spec.prop ?? 'value';
    this.twin = this.prop === 'value' ? 'defaultValue' : 'defaultChecked';
  }

  get form(): HTMLFormElement {
    return this.app.container.querySelector('form')!;
  }

  /** It holds the control, and nothing else. */
  get fieldset(): HTMLFieldSetElement {
    return this.form.querySelector('fieldset')!;
  }

  get data(): string[] {
    return new FormData(this.form).getAll('field').map((entry) => (entry as File).name ?? entry);
  }

  get shown(): unknown {
    return this.spec.shown(this.find());
  }

  build(props: AnyValues): LooseBuilder {
    return buildWith(this.#Widget, {
      label: 'Field',
      locale: 'en-US',
      ...this.spec.props,
      ...props,
    });
  }

  /** Shows the control. A parent that `accepts` gives each change back as the value. */
  open(
    props: AnyValues,
    { dir, accepts, onChange }: { dir?: 'rtl'; accepts?: boolean; onChange?: () => void } = {},
  ): void {
    this.props = { name: 'field', ...props };
    const record = (value: unknown): string => {
      this.changes.push(value);
      onChange?.();
      if (accepts) this.props[this.prop] = value;
      return 'changed';
    };
    const button = html.button().type('button');
    this.app = this.#trial.show(() => {
      const control = this.build(this.props).on('change', record) as unknown as Child;
      return html
        .form()
        .dir(dir)
        .add(button.add('Before'), html.fieldset().add(control), button.add('After'));
    });
  }

  set(props: AnyValues): void {
    Object.assign(this.props, props);
    this.app.rerender();
  }

  /** The element that the label names. */
  find(label = 'Field'): HTMLElement {
    return this.#trial.byRole(this.spec.role, this.spec.name?.(label) ?? label);
  }

  submits(which: Which): readonly string[] {
    return this.spec.submits?.[which === 'a' ? 0 : 1] ?? [this.spec[which]].flat().map(String);
  }

  /** Fails unless it shows and submits that value. */
  expectHolds(which: Which, when: string): void {
    this.#trial.expect(`show ${when}`, this.shown, this.spec[which]);
    this.#trial.expect(`submit ${when}`, this.data, this.submits(which));
  }

  expectDescribed(should: string, text: string, label?: string): void {
    const found = this.#trial.harness.aria.computeAccessibleDescription(this.find(label));
    if (found.includes(text)) return;
    this.#trial.fail(should, `Expected: a description with "${text}"\nFound: "${found}"`);
  }

  /** Fails unless the focus is in the control, on something that assistive technology sees. */
  expectFocus(should: string): void {
    const focused = document.activeElement!;
    if (this.fieldset.contains(focused) && !focused.closest('[aria-hidden=true]')) return;
    this.#trial.expect(should, focused, this.find());
  }

  async enter(): Promise<void> {
    this.#trial.byRole('button', 'Before').focus();
    await this.#trial.press('Tab');
  }

  /** Tabs in, and turns `a` into `b`. */
  async edit(rtl = false): Promise<void> {
    const { edit } = this.spec;
    await this.enter();
    await this.#trial.press(...(typeof edit === 'function' ? edit(rtl) : edit));
  }
}
