/** The error for a mistake in a program. Give the `fix` through `advice`, which production leaves out. */
export function fault(
  cause: string,
  fix: string | void,
  Kind: ErrorConstructor = TypeError,
): Error {
  return new Kind(fix ? `${cause} ${fix}` : cause);
}
