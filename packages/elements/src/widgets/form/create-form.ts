import { computed } from '@tansy/core';
import { show } from '@tansy/html/internal';
import { type ListKeys, makeList } from './form-list.js';
import { FormState } from './form-state.js';
import type { FormField, FormModel, FormOptions } from './form.types.js';
import { getAt } from './paths.js';
import { perRequest } from './per-request.js';

/** The state behind each model, for the Form that shows it. */
export const states: WeakMap<object, FormState> = /* @__PURE__ */ new WeakMap();

function makeField(state: FormState, path: string): FormField<unknown> {
  state.values.know(path);
  return {
    name: path,
    // Each is a computed atom, so that a control renders only when its own answer changes.
    get: computed(() => state.values.at(path)).get,
    error: computed(() => state.errorAt(path)).get,
    dirty: computed(() => state.isDirty(path)).get,
    checking: computed(() => !!state.validation.busy.get(path)).get,
    initial: () => getAt(state.initial.peek(), path),
    set: (value) => state.values.set(path, value),
    leave: () => state.leave(path),
    attach(root) {
      const detach = state.controls.attach(path, root);
      state.surveyLater();
      return () => (detach(), state.surveyLater());
    },
  };
}

function byPath<Made>(make: (path: string) => Made): (path: string) => Made {
  const made = new Map<string, Made>();
  return (path) => {
    if (!made.has(path)) made.set(path, make(path));
    return made.get(path)!;
  };
}

/**
 * The state of a form: its values, errors and submit. Keep it in a field, give it to a {@link Form},
 * and bind controls to its fields. It ends with the Element that made it.
 */
export function createForm<Values extends object, Output = Values>(
  options: FormOptions<Values, Output>,
): FormModel<Values, Output> {
  const { initial, schema } = options;
  if (typeof initial !== 'object' || !initial) {
    throw new TypeError(
      `createForm: initial is ${show(initial)}. Give an object with each field's first value.`,
    );
  }
  if (schema && typeof schema['~standard']?.validate !== 'function') {
    throw new TypeError(
      `createForm: ${show(schema)} is no Standard Schema. Give one from a library such as Zod or Valibot.`,
    );
  }
  const state = new FormState(options as FormOptions<unknown, unknown>);
  const keys: ListKeys = new Map();
  const fieldAt = byPath((path) => makeField(state, path));
  const model = {
    values: computed(state.values.all.get),
    dirty: computed(() => state.values.differFrom(state.initial.get())),
    pending: computed(state.pending.get),
    field(path: string) {
      perRequest(state.asked).set(path, true);
      return fieldAt(path);
    },
    list: byPath((path) => makeList(state, path, keys)),
    submit: () => state.submit(),
    reset: (values?: Values) => state.reset(values),
    setErrors: (errors: object) => state.setErrors(errors),
  };
  states.set(model, state);
  return model as unknown as FormModel<Values, Output>;
}
