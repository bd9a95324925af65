import { isDict } from '@dictkit/dict-manip';
import { nearestKey, suggest, wrongArgument } from '../messages.js';

type DefaultOptions<Value> =
  | {
      /** The value for a missing key, whatever it is, `undefined` included. Default: none, so the read throws. */
      defaultTo?: Value;
      defaultFactory?: undefined;
    }
  | {
      /** Computes the value for a missing key. Default: none. */
      defaultFactory?: (key: string) => Value;
      defaultTo?: undefined;
    };

/** The options of a `Dict`: how it answers a missing key, and whether it can change. */
export type DictOptions<Value = unknown> = DefaultOptions<Value> & {
  /** Keep the value given for a missing key. Default: on with `defaultFactory`, off with `defaultTo`. */
  storeDefault?: boolean;
  /** Report each use of the default: `true` with `console.warn`, or to a function. Default: `false`. */
  warnKeyNotFound?: boolean | ((key: string) => void);
  /** Writes and deletes throw. Default: `false`. */
  readOnly?: boolean;
};

/** The options of a `DictObject`. */
export type DictObjectOptions<Value = unknown> = DictOptions<Value> & {
  /** Nested dicts, also in lists and when assigned later, become `DictObject`s. Default: `false`. */
  convertNested?: boolean;
};

/** The `typeof` values that each option takes, besides `undefined`. `defaultTo` takes any. */
const OPTION_TYPES: Record<string, string[]> = {
  defaultFactory: ['function'],
  storeDefault: ['boolean'],
  warnKeyNotFound: ['boolean', 'function'],
  convertNested: ['boolean'],
  readOnly: ['boolean'],
};

/** The options that result from `changes`. A new default of either kind replaces the old one. */
export function changeOptions(current: DictObjectOptions, changes: DictObjectOptions): DictObjectOptions {
  checkOptions(changes);
  const { defaultTo, defaultFactory, ...others } = current;
  const replacesDefault = 'defaultTo' in changes || 'defaultFactory' in changes;
  return { ...(replacesDefault ? others : current), ...changes } as DictObjectOptions;
}

function checkOptions(options: DictObjectOptions): void {
  if (!isDict(options)) throw wrongArgument('a dict of options', options);
  for (const [name, value] of Object.entries(options)) {
    if (name === 'defaultTo') continue;
    if (!Object.hasOwn(OPTION_TYPES, name)) {
      const known = ['defaultTo', ...Object.keys(OPTION_TYPES)];
      const advice = suggest(nearestKey(name, known), `The options are ${known.join(', ')}.`);
      throw new TypeError(`Unknown option ${JSON.stringify(name)}. ${advice}`);
    }
    const types = OPTION_TYPES[name]!;
    if (value !== undefined && !types.includes(typeof value)) {
      throw wrongArgument(`a ${types.join(' or ')} for ${name}`, value);
    }
  }
  const given: Partial<Record<'defaultTo' | 'defaultFactory', unknown>> = { ...options };
  if (given.defaultFactory && given.defaultTo !== undefined) {
    throw new TypeError('Give either defaultTo or defaultFactory, not both.');
  }
}
