import { computed, documentEvents, type PropDeclarations, type PropsBuilder } from '@tansy/core';
import { type Child, html, ref } from '@tansy/html';
import { isBeforeScript, isServing, show } from '@tansy/html/internal';
import { commitDrafts } from '../../shared/control/form.js';
import { Language, type LocaleProps } from '../../i18n/language.js';
import {
  act,
  Widget,
  type WidgetMsg,
  type WidgetProps,
  widgetProps,
} from '../../shared/base/widget.js';
import { states } from './create-form.js';
import { drawAll } from './draw-all.js';
import type { FormState, FormView } from './form-state.js';
import { formStrings } from './form.strings.js';
import { formParts } from './form.styles.js';
import { doubtAround } from './validity-watch.js';
import { perRequest } from './per-request.js';

/** The props of a {@link Form}. */
export interface FormProps extends WidgetProps, LocaleProps {
  /** Its state, from `createForm`. */
  model: { readonly submit: () => Promise<unknown> };
  /** Names the form, which makes it a landmark. */
  label?: string;
  /** Where the browser posts it before the script has come. By default the page's own address. */
  action?: string;
  /** How such a post is written. Files need `multipart/form-data`. */
  enctype?: 'application/x-www-form-urlencoded' | 'multipart/form-data';
  /** Its controls and buttons, given with `.add()`. */
  children?: Child;
}

/** The events of a {@link Form}. */
export interface FormEvents<Output = unknown> {
  /** The values were valid, and `onSubmit`, if there is one, took them. */
  submit: Output;
}

// The intersection keeps this name in errors, which would otherwise list every static member.
type FormOf<Output> = typeof Form<Output> & object;

/** A `<form>` for a model from `createForm`: `Form.of(form).add(…)`. */
export class Form<Output = unknown> extends Widget<FormProps, FormEvents<Output>> {
  /** @internal It needs no label. */
  static checksLabel = false;
  static parts = formParts;
  static props = {
    ...widgetProps,
    locale: 'string',
    model: 'object',
    label: 'string',
    action: 'string',
    enctype: ['application/x-www-form-urlencoded', 'multipart/form-data'],
    children: 'content',
  } as const satisfies PropDeclarations<FormProps>;
  static events = ['submit'] as const;

  /** Starts a builder with its model, from which the `submit` event gets its type. */
  static of<Output>(model: {
    readonly submit: () => Promise<Output | undefined>;
  }): PropsBuilder<FormOf<Output>> {
    return Form.build().model(model) as PropsBuilder<FormOf<Output>>;
  }

  readonly #language = new Language(this);
  readonly #form = ref<HTMLFormElement>();
  readonly #summary = ref();
  #shown: { state: FormState; summary: () => string } | undefined;

  readonly #view: FormView = {
    // A control named "reset" would hide the form's own method.
    reset: () => this.#form.current && HTMLFormElement.prototype.reset.call(this.#form.current),
    commit: () => (this.#form.current ? commitDrafts(this.#form.current) : undefined),
    drawAll: () => this.#form.current && drawAll(this.#form.current),
    check: () =>
      !this.#form.current || HTMLFormElement.prototype.reportValidity.call(this.#form.current),
    focusSummary: () => this.#summary.current?.focus(),
    submitted: (values) =>
      this.send(
        act('submit', () =>
          (this.orders.emit as (name: 'submit', value: unknown) => void)('submit', values),
        ),
      ),
  };

  constructor() {
    super();
    this.orders.onDispose(() => this.#release());
  }

  #release(): void {
    const state = this.#shown?.state;
    if (state?.view === this.#view) state.view = state.held = undefined;
  }

  #state(): FormState {
    const state = states.get(this.props.model);
    if (!state)
      throw new TypeError(
        `Form: ${show(this.props.model)} is no model. Make one with createForm().`,
      );
    if (state !== this.#shown?.state) {
      this.#release();
      // As text, so that the Form renders only when the messages change.
      this.#shown = { state, summary: computed(() => JSON.stringify(state.summary())).get };
      // Requests may share a module's model.
      if (!isServing()) state.view = this.#view;
    }
    return state;
  }

  #messages(state: FormState, isEarly: boolean): string[] {
    if (isEarly) return state.summary(perRequest(state.asked));
    return JSON.parse(this.#shown!.summary()) as string[];
  }

  #hold(state: FormState): void {
    state.held ??= [];
    const release = act('release', () => {
      const held = state.held ?? [];
      state.held = undefined;
      this.orders.skipRender();
      for (const run of held) run();
    });
    for (const key of ['pointerup', 'pointercancel'] as const) {
      const lifted = documentEvents(key, { capture: true, once: true });
      // After the click that follows.
      this.orders.stream(lifted, () => void this.orders.after(0, release), { key });
    }
  }

  /** A press anywhere may leave a field, and be on a button that an error would move, as in a Dialog's footer. */
  readonly #watchPresses = (form: HTMLFormElement): (() => void) => {
    const onPress = (): void => this.#shown && this.#hold(this.#shown.state);
    form.ownerDocument.addEventListener('pointerdown', onPress, true);
    return () => form.ownerDocument.removeEventListener('pointerdown', onPress, true);
  };

  /** As a custom element it holds the page's own form in a slot, whose event never bubbles to another. */
  readonly #hearSlotted = (form: HTMLFormElement): (() => void) => {
    const onSubmit = (event: Event): void => {
      if ((event.target as Node).getRootNode() === form.getRootNode()) return;
      event.preventDefault();
      void this.#state().submit();
    };
    form.addEventListener('submit', onSubmit, true);
    return () => form.removeEventListener('submit', onSubmit, true);
  };

  view(): Child<WidgetMsg> {
    // In markup it renders before a script can give it a model. A submit with none is an error.
    const state = this.props.model === undefined ? undefined : this.#state();
    const { label, children, id } = this.props;
    const isEarly = isBeforeScript();
    const messages = state ? this.#messages(state, isEarly) : [];
    if (state?.failed.get()) messages.push(this.#language.strings('form', formStrings).failed);
    const summary = html
      .div()
      .part(formParts.summary)
      .ref(this.#summary)
      .role('alert')
      .tabindex(-1);
    return (
      html
        .form()
        .part(formParts.root)
        .ref(this.#form)
        .id(id)
        .class(this.props.class)
        .method('post')
        .action(this.props.action)
        .enctype(this.props.enctype)
        // Until the script has come, the browser's checks are the only ones.
        .novalidate(!isEarly)
        .aria('label', label)
        .dataset('pending', state?.pending.get() ? '' : undefined)
        .onMount(this.#language.follow)
        .onMount(this.#hearSlotted)
        .on('submit', (event) => {
          if (event.target !== event.currentTarget) return;
          event.preventDefault();
          void this.#state().submit();
        })
        .on('reset', (event) => (event.defaultPrevented ? undefined : state?.reset()))
        .on('input', (event) => {
          doubtAround(event.composedPath()[0] as Element);
          state?.surveyLater();
        })
        // Escape drops a draft, and a render may bring other rules.
        .on('keyup', ({ key }) => (key === 'Escape' ? state?.surveyAllLater() : undefined))
        .onRender(() => state?.surveyAllLater())
        .onMount(this.#watchPresses)
        .add(
          messages.length > 0 && summary.add(messages.map((text) => html.div().add(text))),
          children,
        )
    );
  }
}
