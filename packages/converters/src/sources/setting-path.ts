import { parsePath, type PathStep } from '@dictkit/dict-manip';
import { badOption } from '../core/check-options.js';
import { ConvertError } from '../core/convert-error.js';
import { say, setting } from '../core/message.js';

/** Parses a path that the user gave in a setting. A malformed one is a `BAD_OPTION` error. */
export function parseSettingPath(name: string, path: string): PathStep[] {
  if (typeof path !== 'string') throw badOption(name, 'given paths as strings', path);
  try {
    return parsePath(path);
  } catch (error) {
    throw new ConvertError('BAD_OPTION', say`${(error as Error).message}, in ${setting(name)}.`);
  }
}
