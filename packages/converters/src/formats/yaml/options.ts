import type { OptionNames } from '../../core/option-names.js';
import type { ReadOptions, WriteOptions } from '../../core/options.js';

export type YamlReadOptions = ReadOptions;

export interface YamlWriteOptions extends WriteOptions {
  /** Spaces for each level, or 0 for one line. Default: 2. */
  indent?: number;
}

export const YAML_OPTIONS: OptionNames<YamlReadOptions | YamlWriteOptions> = { indent: true };
