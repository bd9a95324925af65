import { quote } from '../../../core/quote.js';
import type { Warn } from '../../../core/warnings.js';

export const DEFAULT_SHEET = 'Sheet1';

const MAX_LENGTH = 31;
/** Excel keeps this name for itself. */
const RESERVED = 'history';
const FORBIDDEN = /[[\]:*?/\\\p{Cc}\p{Surrogate}]|^'|'$/gu;

const fitted = (name: string, suffix: string): string =>
  (name.slice(0, MAX_LENGTH - suffix.length) + suffix).replace(FORBIDDEN, '_');

/** Names that Excel accepts, as near to the wanted ones as can be. Those that it accepts already stay. */
export function sheetNames(wanted: readonly string[], warn: Warn): string[] {
  const taken = new Set([RESERVED, '']);
  const claim = (name: string): boolean => taken.size < taken.add(name.toLowerCase()).size;
  const stays = wanted.map((name) => fitted(name, '') === name && claim(name));
  return wanted.map((name, at) => {
    if (stays[at]) return name;
    let free = fitted(name || 'Sheet', '');
    for (let count = 2; !claim(free); count++) free = fitted(name || 'Sheet', ` (${count})`);
    warn(
      'SHEET_RENAMED',
      () => `Excel does not allow a sheet named ${quote(name)} here, so it is named ${quote(free)}.`,
    );
    return free;
  });
}
