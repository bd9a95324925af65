// `parsePath` for the compiler. Only the path that was written is followed, never all the paths that the
// data has, so wide and recursive types cost no more than small ones.
import type { EACH_ITEM, EACH_VALUE } from '../steps/keys.js';

export type EachItem = typeof EACH_ITEM;
export type EachValue = typeof EACH_VALUE;

/** `[key=text]`. */
export interface FilterStep<Keys = unknown, Text = unknown> {
  filterKeys: Keys;
  filterText: Text;
}

export type Wildcard = EachItem | EachValue | FilterStep;

/** A step that no data has. */
type Malformed = null;

/** What a key cannot hold unless it is quoted. */
export type NeedsQuotes = '' | `${string}${'.' | '[' | ']' | '*'}${string}`;

type NameStep<Name> = Name extends '*' ? EachValue : Name extends NeedsQuotes ? Malformed : Name;

type IndexStep<Index> = Index extends '*'
  ? EachItem
  : Index extends `${infer N extends number}`
    ? N
    : Malformed;

/** The compiler cannot undo escapes, so a key that has one could be any key. */
type QuotedStep<Key> = Key extends `${string}\\${string}` ? string : Key;

type ParseName<Text, Steps extends unknown[]> = Text extends `${infer Head}.${infer Tail}`
  ? Head extends `${infer Name}[${infer Bracket}`
    ? ParseRest<`[${Bracket}.${Tail}`, [...Steps, NameStep<Name>]>
    : ParseName<Tail, [...Steps, NameStep<Head>]>
  : Text extends `${infer Name}[${infer Bracket}`
    ? ParseRest<`[${Bracket}`, [...Steps, NameStep<Name>]>
    : [...Steps, NameStep<Text>];

/** `Text` follows a filter's `=`. */
type ParseFilter<Keys, Text, Steps extends unknown[]> = Text extends `"${infer Value}"]${infer Rest}`
  ? ParseRest<Rest, [...Steps, FilterStep<Keys, QuotedStep<Value>>]>
  : Text extends `${infer Value}]${infer Rest}`
    ? ParseRest<Rest, [...Steps, FilterStep<Keys, Value>]>
    : [...Steps, Malformed];

/** `Text` follows a `[`. */
type ParseBracket<Text, Steps extends unknown[]> = Text extends `"${infer Key}"]${infer Rest}`
  ? Key extends `${infer Name}"=${infer Value}`
    ? ParseFilter<[QuotedStep<Name>], `${Value}"]${Rest}`, Steps>
    : ParseRest<Rest, [...Steps, QuotedStep<Key>]>
  : Text extends `"${infer Name}"=${infer Rest}`
    ? ParseFilter<[QuotedStep<Name>], Rest, Steps>
    : Text extends `${infer Index}]${infer Rest}`
      ? Index extends `${infer Keys}=${infer Value}`
        ? ParseFilter<ParseName<Keys, []>, `${Value}]${Rest}`, Steps>
        : ParseRest<Rest, [...Steps, IndexStep<Index>]>
      : [...Steps, Malformed];

type ParseRest<Text, Steps extends unknown[]> = Text extends ''
  ? Steps
  : Text extends `.${infer Rest}`
    ? ParseName<Rest, Steps>
    : Text extends `[${infer Rest}`
      ? ParseBracket<Rest, Steps>
      : [...Steps, Malformed];

/** The steps of a path in either form, as a tuple. */
export type StepsOf<Path> = Path extends `[${string}`
  ? ParseRest<Path, []>
  : Path extends string
    ? ParseName<Path, []>
    : Path;

/** Whether the compiler knows nothing of a path: it is a plain `string`, or an array of any length. */
export type IsDynamic<Path> = string extends Path
  ? true
  : Path extends readonly unknown[]
    ? number extends Path['length']
      ? true
      : false
    : false;

export type HasWildcard<Path> =
  StepsOf<Path> extends infer Steps extends readonly unknown[]
    ? [Extract<Steps[number], Wildcard>] extends [never]
      ? false
      : true
    : false;
