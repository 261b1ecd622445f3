import { show } from '@tansy/html/internal';

/** How a persisted atom reads what was stored. */
export interface StoredOptions<Value> {
  /** The version of the value's shape. Raise it when the shape changes. By default 1. */
  version?: number;
  /** Turns a value of an older version into one of this version. Plain JSON counts as version 0. */
  migrate?: (stored: unknown, version: number) => Value;
  /** Says whether a stored value has the right shape. Without it, any of this version is taken. */
  check?: (stored: unknown) => boolean;
}

/** The version of the wrapping itself, apart from that of the value in it. */
const FORMAT = 1;

/** Throws for what JSON would turn into `{}` or `null` without a word. */
function refuseLoss(_name: string, value: unknown): unknown {
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === 'Number' && !Number.isFinite(value))
    throw new TypeError(`JSON has no ${show(value)}`);
  if (typeof value !== 'object' || /^(Object|Array|Null)$/.test(kind)) return value;
  throw new TypeError(`JSON has no ${kind}`);
}

/** The text to store for a value. Throws if the value would not come back from it. */
export function encode(value: unknown, version: number): string {
  return JSON.stringify({ tansy: FORMAT, version, value }, refuseLoss);
}

/** The value in stored text. Throws, with the cause, if there is none that this program can use. */
export function decode<Value>(
  text: string,
  { version = 1, migrate, check }: StoredOptions<Value>,
): Value {
  const data = JSON.parse(text) as { tansy?: unknown; version?: unknown; value?: unknown } | null;
  const wrapped = data?.tansy !== undefined;
  const from = wrapped ? data.version : 0;
  let value = wrapped ? data.value : data;
  if (wrapped && (data.tansy !== FORMAT || !Number.isInteger(from))) {
    throw new Error('it is in an unknown format');
  }
  if ((from as number) > version) {
    throw new Error(`it has version ${from as number}, which is newer than ${version}`);
  }
  if (from !== version) {
    if (!migrate) throw new Error(`it has version ${from as number}, and there is no migrate()`);
    value = migrate(value, from as number);
  }
  if (check && !check(value)) throw new Error('check() refused it');
  return value as Value;
}
