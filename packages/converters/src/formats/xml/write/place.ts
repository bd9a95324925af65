import { formatPath } from '@dictkit/dict-manip';
import { quote } from '../../../core/quote.js';

/** Where a value stands in the user's data. The data itself stands at `undefined`. */
export type Place = { parent: Place; key: string | number } | undefined;

/** Names a place for a message. */
export function describePlace(place: Place): string {
  const keys: (string | number)[] = [];
  for (let step = place; step !== undefined; step = step.parent) keys.push(step.key);
  return keys.length === 0 ? 'the top' : quote(formatPath(keys.reverse()));
}
