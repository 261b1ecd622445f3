import { atom, batch, effect, untracked } from '@tansy/core';
import { beginWork, own } from '@tansy/core/internal';
import { afterCommit, attempt, flush } from '@tansy/html/internal';
import { Controls } from './controls.js';
import { Errors } from './errors.js';
import { Findings } from './findings.js';
import type { FormErrors, FormOptions } from './form.types.js';
import { Issues } from './issues.js';
import { KeptRules } from './kept-rules.js';
import { alike, getAt, movedPath } from './paths.js';
import { AtomMap } from './ticks.js';
import { type Rules, Validation } from './validation.js';
import { Values } from './values.js';

/** What a Form on the page does for its state. */
export interface FormView {
  /** Has the controls drop their drafts. */
  reset(): void;
  /** Has the controls commit their drafts. If any must wait, promises whether all did. */
  commit(): Promise<boolean> | undefined;
  /** Has tabs draw the panels that are not shown. Gives what undoes that. */
  drawAll(): (() => void) | undefined;
  /** Lets the browser report a control that is bound to no field. Says whether there is none. */
  check(): boolean;
  focusSummary(): void;
  submitted(values: unknown): void;
}

/** All that a form knows, with no types: `createForm` puts those on. */
export class FormState {
  readonly values: Values;
  readonly initial;
  readonly pending = atom(false);
  /** Whether sending threw. */
  readonly failed = atom(false);
  readonly controls = new Controls();
  readonly validation;
  /** The paths whose fields have been asked for. Until controls are on a page, each is taken to have one. */
  readonly asked = new Map<string, true>();
  view: FormView | undefined;
  /** While a pointer is down, what has to wait: an error that appears would move what it is pressing. */
  held: (() => void)[] | undefined;
  readonly #options: FormOptions<unknown, unknown>;
  readonly #host;
  readonly #server = new Findings((path) => this.values.at(path));
  readonly #message = atom<string | undefined>(undefined);
  readonly #left = new AtomMap<true>();
  readonly #tried = atom(false);
  readonly #kept;
  readonly #errors;
  /** Lets go of the panels that a submit has had drawn. */
  #undraw: (() => void) | undefined;
  #sending: AbortController | undefined;
  #surveying = false;

  constructor(options: FormOptions<unknown, unknown>) {
    const { initial, schema, checks = {}, checkDelay: delay = 300, keepRules } = options;
    const { host, runtime } = own('createForm', () => this.#stop());
    this.#options = options;
    this.#host = host;
    const { controls } = this;
    const issues = new Issues((path) => controls.homeOf(path));
    const values = (this.values = new Values(initial, (path) => controls.doubt(path)));
    this.initial = atom(initial);
    this.validation = new Validation(values.all, issues, {
      schema,
      checks: checks as Rules['checks'],
      delay,
      timer: (ms, run) => runtime.timer(ms, run, false),
      fail: (error) => host.fail(error),
    });
    const kept = (this.#kept = new KeptRules(
      values,
      controls,
      (path) => typeof keepRules !== 'function' || keepRules(path as never, values.all.get()),
    ));
    const { checked } = this.validation;
    this.#errors = new Errors(controls, { server: this.#server, issues, kept, checked });
    effect(() => {
      values.all.get();
      untracked(() => void this.validation.validate());
      this.surveyLater();
    });
    effect(() => {
      values.all.get();
      issues.all.get();
      untracked(() => this.validation.check((path) => this.isDirty(path)));
    });
  }

  isDirty(path: string): boolean {
    return !alike(this.values.at(path), getAt(this.initial.get(), path));
  }

  #shows(path: string): boolean {
    return this.#tried.get() || this.#left.get(path) || this.#server.covers(path);
  }

  /** The error that shows at a path. */
  errorAt(path: string): string | undefined {
    return this.#shows(path) ? this.#errors.at(path) : undefined;
  }

  /** The errors that no control shows, given the paths that have one. */
  summary(paths: { has(path: string): boolean } = this.controls.paths.get()): string[] {
    const homeless = this.#errors.homes((path) => !paths.has(path) && this.#shows(path));
    return [
      ...new Set([this.#message.get(), ...homeless.map((path) => this.#errors.at(path))]),
    ].filter((message) => message !== undefined);
  }

  leave(path: string): void {
    if (this.held) return void this.held.push(() => this.leave(path));
    this.#left.set(path, true);
    this.controls.doubt(path);
    this.surveyLater();
  }

  #survey(): void {
    this.controls.survey(this.#options.keepRules ? this.#kept.note : undefined);
  }

  /** Reads every control, once they show the present values. */
  surveyAllLater(): void {
    this.controls.doubtAll();
    this.surveyLater();
  }

  /** Reads the controls that may have changed, once they show the present values. */
  surveyLater(): void {
    if (this.#surveying) return;
    this.#surveying = true;
    // Twice: a control settles its validity in a callback of the commit that comes first.
    const survey = (): void => {
      this.#surveying = false;
      this.#survey();
    };
    afterCommit(this.#host, () => afterCommit(this.#host, survey));
  }

  /** Has what is known about the items of a list follow them. */
  moveItems(list: string, from: readonly number[]): void {
    this.#server.move(list, from);
    this.#kept.move(list, from);
    this.validation.checked.move(list, from);
    // A new item is not wrong until it has been left, so the others are marked in place of the form.
    const shown = this.#tried.peek()
      ? [list, ...this.controls.paths.peek(), ...this.#errors.peek()]
      : [];
    const left = [...this.#left.peek().keys(), ...shown];
    const moved = left.flatMap((path) => movedPath(path, list, from) ?? []);
    this.#left.replace(new Map(moved.map((path) => [path, true])));
    this.#tried.set(false);
  }

  setErrors({ fields = {}, message }: FormErrors<unknown>, about = this.values.all.peek()): void {
    batch(() => {
      this.#server.clear();
      this.#message.set(message);
      for (const [path, text] of Object.entries<string | undefined>(fields)) {
        this.#server.note(path, getAt(about, path), text);
      }
    });
    // The errors change their controls, which the next keystroke would otherwise have to read.
    this.surveyLater();
  }

  async submit(): Promise<unknown> {
    if (this.#sending || this.#host.ended) return undefined;
    const { signal } = (this.#sending = new AbortController());
    let committed: Promise<boolean> | undefined;
    batch(() => {
      committed = this.view?.commit();
      this.pending.set(true);
      this.failed.set(false);
      this.setErrors({});
    });
    const endWork = beginWork('the submit of a form');
    signal.addEventListener('abort', endWork);
    let taken: [unknown] | undefined;
    try {
      const isReady = !committed || ((await committed) && !signal.aborted);
      if (isReady) taken = await this.#send(signal);
    } catch (error) {
      if (!signal.aborted) this.failed.set(true);
      if (!signal.aborted) this.#host.fail(error);
    }
    endWork();
    if (signal.aborted) return undefined;
    this.#sending = undefined;
    this.pending.set(false);
    if (taken) this.view?.submitted(taken[0]);
    else this.#showErrors();
    return taken?.[0];
  }

  async #send(signal: AbortSignal): Promise<[unknown] | undefined> {
    const result = await this.validation.settle(signal);
    if (signal.aborted) return undefined;
    const values = this.values.all.peek();
    flush();
    this.#undraw = this.view?.drawAll();
    this.controls.doubtAll();
    this.#survey();
    this.#tried.set(true);
    if (result.issues || this.#errors.peek().length) return undefined;
    this.#undraw?.();
    if (this.view?.check() === false) return undefined;
    const answer = await this.#options.onSubmit?.(result.value, signal);
    if (signal.aborted) return undefined;
    if (answer && (answer.message || Object.values(answer.fields ?? {}).some(Boolean))) {
      return void this.setErrors(answer, values);
    }
    batch(() => {
      this.initial.set(values);
      this.#hideErrors();
    });
    return [result.value];
  }

  #showErrors(): void {
    const paths = this.#errors.peek().filter(Boolean);
    // A server's error may be about a field in any tab.
    if (paths.length) {
      this.#undraw = this.view?.drawAll();
      attempt(this.#host, () => this.#options.onInvalid?.(paths as never));
    }
    this.surveyAllLater();
    afterCommit(this.#host, () => afterCommit(this.#host, () => this.#focusError()));
  }

  #focusError(): void {
    const wrong = (path: string): boolean => this.errorAt(path) !== undefined;
    this.controls.revealFirst(wrong);
    afterCommit(this.#host, () => {
      this.#undraw?.();
      if (this.controls.focusFirst(wrong)) return;
      if (this.failed.peek() || this.summary().length) this.view?.focusSummary();
    });
  }

  #hideErrors(): void {
    this.#tried.set(false);
    this.#left.replace(new Map());
  }

  #stop(): void {
    this.#sending?.abort();
    this.#sending = undefined;
    this.validation.clear();
  }

  reset(values = this.initial.peek()): void {
    batch(() => {
      this.#stop();
      this.initial.set(values);
      this.values.replace(values);
      this.pending.set(false);
      this.failed.set(false);
      this.setErrors({});
      this.#hideErrors();
      this.held?.splice(0);
    });
    this.view?.reset();
    this.surveyAllLater();
  }
}
