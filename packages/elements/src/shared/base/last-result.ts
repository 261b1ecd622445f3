/** A function that works again only when an argument differs from that of its last call. */
export function lastResult<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined;
  return (...args) => {
    if (!last || args.some((arg, at) => !Object.is(arg, last!.args[at])))
      last = { args, result: work(...args) };
    return last.result;
  };
}
