import type { OptionNames } from '../../core/option-names.js';
import type { ReadOptions, WriteOptions } from '../../core/options.js';

export type TomlReadOptions = ReadOptions;

export interface TomlWriteOptions extends WriteOptions {
  /** The key to put everything under. Default: `'rows'` for a list, and none for a dict. */
  root?: string;
}

export const TOML_OPTIONS: OptionNames<TomlReadOptions | TomlWriteOptions> = { root: true };
