import {
  BOOLEAN,
  checkOption,
  checkOptions,
  FUNCTION,
  POSITIVE,
  type Rule,
} from '../errors/check-options.js';
import { DiskCacheError } from '../errors/disk-cache-error.js';
import { type DiskCacheHooks, DiskCacheMethod } from '../eviction/disk-cache-method.js';
import type { StoreFactory } from '../stores/store.js';
import { toDirectory } from './paths.js';

/** The options of any cache, once they have been checked. */
export interface CheckedOptions {
  targetDir?: unknown;
  store?: StoreFactory;
  name?: string;
  version?: string | number;
  deps?: readonly unknown[];
  files?: (...args: unknown[]) => unknown;
  maxSize?: number;
  maxBytes?: number;
  ttlSeconds?: number | ((value: unknown) => unknown);
  staleSeconds?: number;
  staleIfErrorSeconds?: number;
  cacheMethod?: DiskCacheMethod;
  cacheArg?: number | DiskCacheHooks;
  allowMutation?: boolean;
  caseMatters?: boolean;
  key?: (...args: unknown[]) => unknown;
  nameConverters?: readonly (((argument: unknown) => unknown) | null | undefined)[];
  writeConverter?: (value: unknown) => unknown;
  readConverter?: (data: Buffer | string) => unknown;
  inBytes?: boolean;
  shouldCache?: (value: unknown) => unknown;
  onError?: (error: DiskCacheError) => unknown;
  lock?: boolean;
  lockSeconds?: number;
  waitSeconds?: number;
}

const isOptionalFunction = (value: unknown): boolean => value == null || typeof value === 'function';

const CHECKED_LATER: Rule = ['', () => true];
const FROM_ZERO: Rule = ['a number from 0', (value) => typeof value === 'number' && value >= 0];
const LIMIT: Rule = [
  'a whole number from 0, or Infinity',
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 0),
];
const HOOKS: Rule = [
  '{ before, choose, after }, which are functions, for DiskCacheMethod.CUSTOM',
  (value) => {
    const { before, choose, after } = Object(value) as Partial<DiskCacheHooks>;
    return typeof choose === 'function' && isOptionalFunction(before) && isOptionalFunction(after);
  },
];

const RULES: Record<keyof CheckedOptions, Rule> = {
  targetDir: CHECKED_LATER,
  store: ['what redisStore returns', (value) => (value as StoreFactory | null)?.kind === 'dictkit.store'],
  name: ['a string that is not empty', (value) => typeof value === 'string' && value !== ''],
  version: ['a string or a finite number', (value) => typeof value === 'string' || Number.isFinite(value)],
  deps: ['an array of functions and values', Array.isArray],
  files: FUNCTION,
  maxSize: LIMIT,
  maxBytes: FROM_ZERO,
  ttlSeconds: [
    'a number above 0, or a function',
    (value) => typeof value === 'function' || (typeof value === 'number' && value > 0),
  ],
  staleSeconds: FROM_ZERO,
  staleIfErrorSeconds: FROM_ZERO,
  cacheMethod: [
    'DiskCacheMethod.LFU, LRU, AGE, WUNC or CUSTOM',
    (value) => typeof value === 'string' && Object.hasOwn(DiskCacheMethod, value),
  ],
  cacheArg: CHECKED_LATER,
  allowMutation: BOOLEAN,
  caseMatters: BOOLEAN,
  key: FUNCTION,
  nameConverters: [
    'an array of functions, with undefined for an argument that stays',
    (value) => Array.isArray(value) && value.every(isOptionalFunction),
  ],
  writeConverter: FUNCTION,
  readConverter: FUNCTION,
  inBytes: BOOLEAN,
  shouldCache: FUNCTION,
  onError: FUNCTION,
  lock: BOOLEAN,
  lockSeconds: POSITIVE,
  waitSeconds: FROM_ZERO,
};

/** Throws `INVALID_OPTION` for a wrong option, or for options that do not go together. */
export function checkCacheOptions(options: unknown): asserts options is CheckedOptions {
  checkOptions('The options of diskCache', options, RULES);
  const { targetDir, cacheMethod, cacheArg } = options as CheckedOptions;
  if (cacheMethod === 'WUNC' && cacheArg !== undefined) checkOption('cacheArg', cacheArg, POSITIVE);
  const conflict = conflictIn(options as CheckedOptions);
  if (conflict) throw new DiskCacheError('INVALID_OPTION', conflict);
  if (targetDir !== undefined) toDirectory('targetDir', targetDir);
  if (cacheMethod === 'CUSTOM') checkOption('cacheArg', cacheArg, HOOKS);
}

function conflictIn(options: CheckedOptions): string | undefined {
  const { store, cacheMethod, writeConverter } = options;
  if (!store && options.targetDir === undefined)
    return 'Give targetDir, the directory for the results, or a store.';
  if (options.key && options.nameConverters) return 'Give key or nameConverters, not both.';
  if (!writeConverter !== !options.readConverter)
    return 'Give both writeConverter and readConverter, or neither.';
  if ((options.staleSeconds || options.staleIfErrorSeconds) && !options.ttlSeconds) {
    return 'staleSeconds and staleIfErrorSeconds count from the end of ttlSeconds, so give that too.';
  }
  if (options.inBytes === false && !writeConverter) return 'inBytes needs writeConverter and readConverter.';
  if (options.cacheArg !== undefined && cacheMethod !== 'WUNC' && cacheMethod !== 'CUSTOM') {
    return 'cacheArg needs a cacheMethod of DiskCacheMethod.WUNC or DiskCacheMethod.CUSTOM.';
  }
  if (store && cacheMethod === 'CUSTOM')
    return 'A cacheMethod of CUSTOM works with targetDir, not with a store.';
  if (store && options.allowMutation) return 'allowMutation works with targetDir, not with a store.';
  return undefined;
}
