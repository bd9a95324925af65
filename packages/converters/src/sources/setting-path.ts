import { parsePath, type PathStep } from '@dictkit/dict-manip';
import { badOption } from '../core/bad-option.js';
import { ConvertError } from '../core/convert-error.js';

/** Parses a path that the user gave in a setting. A malformed one is a `BAD_OPTION` error. */
export function parseSettingPath(setting: string, path: string): PathStep[] {
  if (typeof path !== 'string') throw badOption(setting, 'given paths as strings', path);
  try {
    return parsePath(path);
  } catch (error) {
    throw new ConvertError('BAD_OPTION', `${(error as Error).message}, in \`${setting}\`.`);
  }
}
