/** A value that tells the views and effects that read it when it changes. */
export interface ReadonlyAtom<Value> {
  /** The value. A view, a computed atom or an effect that calls this follows it from then on. */
  readonly get: () => Value;
  /** The value, without following it. */
  readonly peek: () => Value;
}

/** Options of an atom's `set` and `update`. */
export interface SetOptions {
  /** Changes the value, but renders no view and runs no effect. */
  silent?: boolean;
}

/** A value that can be set. A new value is one that differs by `Object.is`. */
export interface Atom<Value> extends ReadonlyAtom<Value> {
  readonly set: (value: Value, options?: SetOptions) => void;
  /** Sets it to what `change` makes of its value. */
  readonly update: (change: (value: Value) => Value, options?: SetOptions) => void;
}

/** Where a resource stands. While it loads again, and if that fails, `value` is the last one loaded. */
export type ResourceState<Value> =
  | { readonly status: 'idle'; readonly value?: undefined }
  | { readonly status: 'loading'; readonly value?: Value | undefined }
  | { readonly status: 'loaded'; readonly value: Value }
  | { readonly status: 'failed'; readonly value?: Value | undefined; readonly error: unknown };
