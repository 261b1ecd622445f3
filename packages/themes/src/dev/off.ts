// What `#dev/themes` is in production. Bundlers drop a call of an empty function,
// and of one that returns its argument. on.ts leads to what each does in development.
export function checkOptions(): void {}
