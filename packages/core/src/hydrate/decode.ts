const KINDS: Record<string, (v: never) => unknown> = {
  undefined: () => undefined,
  number: Number,
  bigint: BigInt,
  Date: (time: string) => new Date(Number(time)),
  URL: (href: string) => new URL(href),
  Map: (entries: [unknown, unknown][]) => new Map(entries),
  Set: (items: unknown[]) => new Set(items),
  object: (entries: [string, unknown][]) => Object.fromEntries(entries),
};

/** The value that a server's `Encoder` was given. */
export function decode(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(decode);
  const { $: kind, v } = value as { $?: string; v?: unknown };
  if (kind) return KINDS[kind]!(decode(v) as never);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, decode(each)]));
}
