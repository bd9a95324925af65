import type { ValueAtKeyOr } from './value-at-path.js';

/** Accepts any keys, and completes those that the data's type has. */
export type CompletedKeys<Data, Keys extends readonly PropertyKey[]> = Keys | NoInfer<keyof Data>[];

/** The `Pick` that `getSubset` returns. Of keys that are not literals, any may be missing. */
export type Subset<Data, Key extends PropertyKey> = unknown extends Data
  ? Partial<Record<Key, unknown>>
  : string extends Key
    ? Partial<Data>
    : Data extends unknown
      ? string extends keyof Data
        ? Partial<Pick<Data, Key & keyof Data>>
        : Pick<Data, Extract<Key, keyof Data>>
      : never;

/** For each key, the type under it, with `Fallback` if it may be absent. */
export type ValuesAtKeys<Data, Keys extends readonly unknown[], Fallback> = {
  -readonly [Index in keyof Keys]: ValueAtKeyOr<Data, Keys[Index], Fallback>;
};
