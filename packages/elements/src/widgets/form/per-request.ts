import { server } from '@tansy/html/internal';

/** A map, or on a server the running request's copy of it, since a module's form is every request's. */
export function perRequest<Key, Value>(map: Map<Key, Value>): Map<Key, Value> {
  return server?.copyOf(map, () => new Map(map)) ?? map;
}
