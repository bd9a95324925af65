/** What reading JSON gives. An integer that a `number` cannot hold safely is a `bigint`. */
export type JsonValue =
  string | number | bigint | boolean | null | JsonValue[] | { [key: string]: JsonValue };
