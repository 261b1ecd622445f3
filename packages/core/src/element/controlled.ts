import { instanceOf } from './instance.js';

/** State that a parent may control through a prop. */
export interface Controlled<Value> {
  get(): Value;
  /** Records a change. If the parent controls the prop, its value applies again at the next render. */
  set(value: Value): void;
  /** What a form's reset goes back to. */
  initial(): Value;
}

/**
 * State such as `value` or `open`. Inline, the prop `name` controls it unless it is `undefined`, and
 * the prop `twin` only starts it. Held, `name` is the first value, and `set` on the Element changes it.
 */
export function controlled<Props, Name extends keyof Props & string>(
  element: { readonly props: Props },
  name: Name,
  twin: keyof Props & string,
  fallback: Exclude<Props[Name], undefined>,
): Controlled<Exclude<Props[Name], undefined>> {
  type Value = Exclude<Props[Name], undefined>;
  const instance = instanceOf(element);
  const { inline } = instance.home;
  const prop = (key: string, otherwise: Value): Value => {
    const value = instance.props[key] as Value | undefined;
    return value === undefined ? otherwise : value;
  };
  const first = prop(name, fallback);
  const initial = (): Value => prop(twin, first);
  let own = initial();
  // Several changes can come before one render, and each must see the last.
  let changedAt = -1;
  return {
    initial,
    get: () => (inline && changedAt === instance.epoch ? own : (own = prop(name, own))),
    set(value) {
      own = value;
      changedAt = instance.epoch;
      if (!inline) instance.assign(name, value);
      instance.invalidate();
    },
  };
}
