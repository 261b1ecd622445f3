import { show } from '@tansy/html/internal';

const MAX_DEPTH = 200;

class Refusal {
  readonly path: string[] = [];
  constructor(readonly what: string) {}
}

function stepTo(key: string | number): string {
  if (typeof key === 'number') return `[${key}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${show(key)}]`;
}

/** Turns values into what JSON can hold. What it cannot becomes `{ $: kind, v }`, which `decode` undoes. */
export class Encoder {
  /** Whether it has made any of those. */
  tagged = false;

  /** Throws an error that names the place, from `name` on, of anything that cannot travel. */
  encode(value: unknown, name: string): unknown {
    try {
      return this.#value(value, 0);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const steps = error.path.toReversed();
      const path = steps.slice(0, 12).join('') + (steps.length > 12 ? '…' : '');
      throw new TypeError(
        `renderToString: ${name}${path} ${error.what}, so it cannot travel in the page. ` +
          'Give plain data: text, numbers, arrays, plain objects, and Date, Map, Set or URL.',
      );
    }
  }

  #tag(kind: string, v?: unknown): unknown {
    this.tagged = true;
    return { $: kind, v };
  }

  #inner(value: unknown, key: string | number, depth: number): unknown {
    try {
      return this.#value(value, depth + 1);
    } catch (error) {
      if (error instanceof Refusal) error.path.push(stepTo(key));
      throw error;
    }
  }

  /** Plain data comes back as it is, so that most of it is never copied. */
  #value(value: unknown, depth: number): unknown {
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
    if (typeof value === 'number') {
      if (Object.is(value, -0)) return this.#tag('number', '-0');
      return Number.isFinite(value) ? value : this.#tag('number', String(value));
    }
    if (value === undefined) return this.#tag('undefined');
    if (typeof value === 'bigint') return this.#tag('bigint', String(value));
    if (typeof value !== 'object') throw new Refusal(`is ${show(value)}`);
    if (depth > MAX_DEPTH) throw new Refusal(`holds itself, or nests over ${MAX_DEPTH} levels`);
    if (Array.isArray(value)) return this.#list(value, depth);
    const prototype: unknown = Object.getPrototypeOf(value);
    // A test runner's realm has an Object of its own.
    if (!prototype || !Object.getPrototypeOf(prototype))
      return this.#record(value as Record<string, unknown>, depth);
    if (value instanceof Date) return this.#tag('Date', String(value.getTime()));
    if (value instanceof URL) return this.#tag('URL', value.href);
    if (value instanceof Map) return this.#tag('Map', this.#list([...value], depth));
    if (value instanceof Set) return this.#tag('Set', this.#list([...value], depth));
    throw new Refusal(`is ${show(value)}`);
  }

  #list(list: readonly unknown[], depth: number): unknown {
    let copy: unknown[] | undefined;
    for (let index = 0; index < list.length; index++) {
      const made = this.#inner(list[index], index, depth);
      if (made !== list[index]) (copy ??= [...list])[index] = made;
    }
    return copy ?? list;
  }

  #record(record: Record<string, unknown>, depth: number): unknown {
    let changed: Map<string, unknown> | undefined;
    for (const key in record) {
      const value = record[key];
      if (typeof value === 'string') continue;
      const made = this.#inner(value, key, depth);
      if (made !== value) (changed ??= new Map()).set(key, made);
    }
    if (!changed && !('$' in record)) return record;
    const entries = Object.entries(record).map(([key, value]) => [key, changed?.get(key) ?? value]);
    return '$' in record ? this.#tag('object', entries) : Object.fromEntries(entries);
  }
}
