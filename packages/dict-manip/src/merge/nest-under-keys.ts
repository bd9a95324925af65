import { setOwn } from '../dict/set-own.js';
import type { KeyOrPath } from '../steps/keys.js';

type Nested<Data, Keys> = Keys extends readonly [infer First, ...infer Rest]
  ? First extends PropertyKey
    ? { [Key in First]: Nested<Data, Rest> }
    : Nested<Nested<Data, Rest>, First>
  : Keys extends readonly []
    ? Data
    : unknown;

/**
 * Wraps a value in one dict for each key, the first key outermost.
 *
 * @example
 * nestUnderKeys(8080, 'server', 'port'); // { server: { port: 8080 } }
 */
export function nestUnderKeys<Data, const Keys extends readonly KeyOrPath[]>(
  data: Data,
  ...keys: Keys
): Nested<NoInfer<Data>, Keys>;
export function nestUnderKeys(data: unknown, ...keys: KeyOrPath[]): unknown {
  return keys.flat().reduceRight((inner, key) => {
    const outer = {};
    setOwn(outer, key, inner);
    return outer;
  }, data);
}
