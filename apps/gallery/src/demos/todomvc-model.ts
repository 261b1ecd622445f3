import { computed, persistedAtom, undoHistory } from 'tansy-ui/core';

/** A todo as it is stored. */
export interface Todo {
  id: number;
  title: string;
  completed: boolean;
}

const isTodo = (todo: Partial<Todo> | null) =>
  typeof todo?.title === 'string' && 'id' in todo;

/** The list, and all that can be done to it. */
export function todoList() {
  const todos = persistedAtom<readonly Todo[]>('todos-tansy', [], {
    check: (stored) => Array.isArray(stored) && stored.every(isTodo),
  });
  const nextId = () =>
    todos.get().reduce((last, { id }) => Math.max(last, id), 0) + 1;
  return {
    todos,
    history: undoHistory([todos]),
    left: computed(() => todos.get().filter((todo) => !todo.completed).length),
    add: (title: string) =>
      todos.set([...todos.get(), { id: nextId(), title, completed: false }]),
    change: (changes: Partial<Todo>, id?: number) =>
      todos.set(
        todos
          .get()
          .map((todo) =>
            (id ?? todo.id) === todo.id ? { ...todo, ...changes } : todo,
          ),
      ),
    remove: (unwanted: (todo: Todo) => boolean) =>
      todos.set(todos.get().filter((todo) => !unwanted(todo))),
  };
}
