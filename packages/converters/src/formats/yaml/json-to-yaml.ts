import { warnOfUnknownOptions } from '../../core/option-names.js';
import { createWarn } from '../../core/warnings.js';
import { YAML_OPTIONS, type YamlWriteOptions } from './options.js';
import { createYamlWriter } from './write/write-yaml.js';

/**
 * Writes a value as YAML that reads the same in versions 1.1 and 1.2, without anchors.
 *
 * @example
 * jsonToYaml({ country: 'no', ports: [80] }); // "country: 'no'\nports:\n  - 80\n"
 */
export function jsonToYaml(value: unknown, options: YamlWriteOptions = {}): string {
  warnOfUnknownOptions(options, createWarn(options.onWarning), YAML_OPTIONS);
  return createYamlWriter(options).document(value);
}
