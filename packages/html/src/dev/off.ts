// What `#dev/html` is in production. Bundlers drop a call of an empty function,
// and of one that returns its argument. on.ts leads to what each does in development.
export function advice(): void {}
export function checkCascade(): void {}
export function checkDom(): void {}
export function checkFrames(): void {}
export function checkKeys(): void {}
export function checkLayer(): void {}
export function checkNull(): void {}
export function checkStyleRoot(): void {}
export function noteBound(): void {}
export function warnOfBreakpoint(): void {}
export function warnOfDifferences(): void {}
export function warnOfEscape(): void {}
export function warnOfScriptText(): void {}
export function warnOfScriptUrl(): void {}
export function watchControl(): void {}
export function watchHandler<Value>(value: Value): Value {
  return value;
}
