// Other code probes objects for these, and must not find a method.
const PROBES = /^(then|toJSON|nodeType|asymmetricMatch)$|^[_$@]/;

/**
 * An object whose missing methods are made on first use, and then kept by its class. Long lists of
 * tags, attributes and properties need exist only in the types.
 */
export class LazyMethods {
  static {
    // Last in the prototype chain, so that it slows nothing that is found before it.
    const fallback = new Proxy(
      {},
      {
        get(plain, name, receiver: LazyMethods) {
          if (typeof name !== 'string' || name in plain || PROBES.test(name)) {
            return Reflect.get(plain, name, receiver) as unknown;
          }
          const value = receiver.$make(name);
          const owner = Object.getPrototypeOf(receiver) as object;
          if (value)
            Object.defineProperty(owner, name, { value, configurable: true, writable: true });
          return value;
        },
      },
    );
    Object.setPrototypeOf(this.prototype, fallback);
  }

  /** Makes the method called `name`, if there is one. */
  $make(_name: string): unknown {
    return undefined;
  }
}
