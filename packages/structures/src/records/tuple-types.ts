/** The options of `dictableNamedTuple`. */
export interface NamedTupleOptions<ReadOnly extends boolean = boolean> {
  /** Refuse new fields. Default: `false`. */
  readOnly?: ReadOnly;
}

/** The options of `convertDictableNamedTuple` and `subclassDictableNamedTuple`. */
export interface DerivedTupleOptions<ReadOnly extends boolean = boolean> {
  /** The name of the new class. Default: that of the source, or `'Record'` for a dict. */
  name?: string;
  /** Refuse new fields. Default: as the source does, or `false` for a dict. */
  readOnly?: ReadOnly;
}

type Words<Text extends string, Found extends string[] = []> = Text extends `${infer Left},${infer Right}`
  ? Words<`${Left} ${Right}`, Found>
  : Text extends `${infer Word} ${infer Rest}`
    ? Words<Rest, Word extends '' ? Found : [...Found, Word]>
    : Text extends ''
      ? Found
      : [...Found, Text];

/** The field names in an array or in a string. */
export type FieldNames<Fields extends string | readonly string[]> = Fields extends string
  ? string extends Fields
    ? string[]
    : Words<Fields>
  : Fields;

/** One value for each field. */
type Values<Names extends readonly string[]> = { -readonly [I in keyof Names]: unknown };

type Positions<List> = keyof List & `${number}`;

/** The dict of fields with these names and values. */
type Zipped<Names extends readonly string[], List> = number extends Names['length']
  ? Record<string, unknown>
  : { [I in Positions<Names> as Names[I] & string]: List[I & keyof List] };

/** What every named tuple has. A field of the same name wins over a method. */
export interface NamedTupleMembers<Data, Item = Data[keyof Data]> extends Iterable<Item> {
  /** The fields as a plain object. */
  asDict(): Data;
  toJSON(): Data;
  toString(): string;
}

/** A named tuple with the fields of `Data`. Unless it is read-only, it takes other fields too. */
export type NamedTuple<Data = Record<string, unknown>, ReadOnly extends boolean = false> = Readonly<Data> &
  NamedTupleMembers<Data> &
  (ReadOnly extends true ? { readonly [position: number]: unknown } : { [added: string]: unknown });

type Instance<Names extends readonly string[], List, ReadOnly extends boolean> = NamedTuple<
  Zipped<Names, List>,
  ReadOnly
> & { readonly [I in Positions<List>]: List[I] };

type Picked<Names extends readonly string[], Data> = { [I in keyof Names]: Data[Names[I] & keyof Data] };

/** The class that `dictableNamedTuple` returns. The types of the fields are those of the values given. */
export interface NamedTupleClass<
  Names extends readonly string[] = string[],
  ReadOnly extends boolean = false,
> {
  /** Takes one value for each field. */
  new <List extends Values<Names> = Values<Names>>(
    ...values: List & unknown[]
  ): Instance<Names, List, ReadOnly>;

  /** Takes each field from a dict. Its other keys become added fields. */
  fromDict<Data extends Record<Names[number], unknown>>(
    dict: Data,
  ): Instance<Names, Picked<Names, Data>, ReadOnly>;

  /** The field names, in order. */
  readonly fields: Readonly<Names>;
}
