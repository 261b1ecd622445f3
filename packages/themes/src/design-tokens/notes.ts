import { attempt, DesignTokenError } from './json.js';

const MOST_WARNINGS = 200;

/** What an import has to say about its files, short of refusing them. */
export class Notes {
  readonly #texts = new Set<string>();
  /** The first fault, which is thrown if no token can be used. */
  first: DesignTokenError | undefined;

  /** Adds a warning about the token at `path`, or about the whole import. */
  warn(path: readonly string[], text: string): void {
    this.#texts.add(path.length ? `${path.join('.')}: ${text}` : text);
  }

  /** Adds a fault that leaves a token out. */
  fault(path: readonly string[], problem: string): void {
    this.add(new DesignTokenError(path.join('.'), problem));
  }

  /** As {@link fault}, for one that was thrown. */
  add(fault: DesignTokenError): void {
    this.first ??= fault;
    this.#texts.add(fault.message);
  }

  /** What `work` gives, or nothing, with a warning, if it meets a fault. */
  spare<Result>(work: () => Result): Result | undefined {
    const result = attempt(work);
    return result instanceof DesignTokenError ? void this.add(result) : result;
  }

  /** Each warning once, up to a number that someone might read. */
  get warnings(): string[] {
    const more = this.#texts.size - MOST_WARNINGS;
    const rest = more > 0 ? [`There are ${more} more warnings.`] : [];
    return [...[...this.#texts].slice(0, MOST_WARNINGS), ...rest];
  }
}
