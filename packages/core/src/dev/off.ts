// What `#dev/core` is in production. Bundlers drop a call of an empty function,
// and of one that returns its argument. on.ts leads to what each does in development.
export function beginBirth(): void {}
export function checkAlive(): void {}
export function checkHydrated(): void {}
export function checkOwner(): void {}
export function checkPlacedOnce(): void {}
export function checkPlainProps(): void {}
export function checkProps(): void {}
export function checkRedefined(): void {}
export function checkRoot(): void {}
export function checkTarget(): void {}
export function checkTaskLoop(): void {}
export function checkUpdate(): void {}
export function endBirth(): void {}
export function expectRoute(): void {}
export function forProps<Value>(value: Value): Value {
  return value;
}
export function hotHeld(): void {}
export function hotInline(): void {}
export function hotStart(): void {}
export function keepAtom<Value>(value: Value): Value {
  return value;
}
export function localAtoms(): void {}
export function noteApp(): void {}
export function noteSetUp(): void {}
export function noteUpdate(): void {}
export function unwatchView(): void {}
export function warnOfStorage(): void {}
export function watchAtom<Value>(value: Value): Value {
  return value;
}
export function watchInstanceof(): void {}
export function watchView(): void {}
