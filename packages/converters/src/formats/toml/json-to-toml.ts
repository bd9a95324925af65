import { warnOfUnknownOptions } from '../../core/option-names.js';
import { createWarn } from '../../core/warnings.js';
import { TOML_OPTIONS, type TomlWriteOptions } from './options.js';
import { createTomlWriter } from './write/write-toml.js';

/**
 * Writes a dict as TOML, or a list under the key `rows`. TOML has no `null`, so one is left out with a warning.
 *
 * @example
 * jsonToToml({ db: { port: 5432 } }); // '[db]\nport = 5432\n'
 * jsonToToml([{ id: 1 }]); // '[[rows]]\nid = 1\n'
 */
export function jsonToToml(value: unknown, options: TomlWriteOptions = {}): string {
  const warn = createWarn(options.onWarning);
  warnOfUnknownOptions(options, warn, TOML_OPTIONS);
  return createTomlWriter(options, warn).document(value);
}
