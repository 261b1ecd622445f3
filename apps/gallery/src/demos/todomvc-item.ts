import { atom, component } from 'tansy-ui/core';
import { html, ref } from 'tansy-ui/html';
import type { Todo, todoList } from './todomvc-model.js';

/** One todo, which can be edited in place. */
export const Item = component(function Item(
  props: { todo: Todo; list: ReturnType<typeof todoList> },
  orders,
) {
  const editing = atom(false);
  const draft = atom('');
  const toggle = ref();
  const remove = () => props.list.remove(({ id }) => id === props.todo.id);

  function edit() {
    draft.set(props.todo.title);
    editing.set(true);
  }

  function save() {
    if (!editing.get()) return;
    editing.set(false);
    const title = draft.get().trim();
    if (!title) remove();
    else if (title !== props.todo.title)
      props.list.change({ title }, props.todo.id);
  }

  function onKey({ key, isComposing }: KeyboardEvent) {
    if (isComposing || (key !== 'Enter' && key !== 'Escape')) return;
    if (key === 'Enter') save();
    editing.set(false);
    orders.afterRender(() => toggle.current?.focus());
  }

  return ({ todo: { id, title, completed }, list }) => {
    const box = html
      .input()
      .class('toggle')
      .type('checkbox')
      .ref(toggle)
      .aria('label', title);
    const field = html
      .input()
      .class('edit')
      .aria('label', `Edit ${title}`)
      .bind(draft);
    const view = html
      .div()
      .class('view')
      .add(
        box
          .checked(completed)
          .on('change', () => list.change({ completed: !completed }, id))
          .on('keydown', ({ key }) => (key === 'Enter' ? edit : undefined)),
        html.label().on('dblclick', edit).add(title),
        html
          .button()
          .class('destroy')
          .aria('label', `Delete ${title}`)
          .on('click', remove),
      );
    return html
      .li()
      .class(completed && 'completed', editing.get() && 'editing')
      .add(
        view,
        editing.get() &&
          field
            .on('keydown', onKey)
            .on('blur', save)
            .onMount((node) => node.focus()),
      );
  };
});
