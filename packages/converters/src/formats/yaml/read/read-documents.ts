import { EVENT_ID, parseEvents, YAMLException, type Event } from 'js-yaml';
import { ConvertError } from '../../../core/convert-error.js';
import { limitError, withinStack } from '../../../core/limits.js';
import type { Input } from '../../../core/options.js';
import type { ReadContext } from '../../../core/read-context.js';
import { decodeInput } from '../../../text/decode-input.js';
import { ValueBuilder } from './value-builder.js';

const REMEDIES: readonly (readonly [reason: RegExp, remedy: string])[] = [
  [/^tab /, 'Indent with spaces.'],
  [
    /indentation|mapping entry|separator/,
    'Check the indentation, and put quotes around text that has ": " in it or starts with a sign.',
  ],
  [/^unexpected end/, 'Look for a quote or a bracket that is not closed.'],
  [/escape|hexadecimal/, 'Double the backslash, or use single quotes.'],
];

function eventsOf(text: string, { limits }: ReadContext): Event[] {
  try {
    // js-yaml counts some levels twice. The builder holds the limit exactly.
    return parseEvents(text, { maxDepth: limits.maxDepth * 2 + 2 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const { reason, mark } = error;
    const position = mark && { line: mark.line + 1, column: mark.column + 1 };
    if (reason.includes('maxDepth')) throw limitError('maxDepth', limits, position);
    const remedy = REMEDIES.find(([pattern]) => pattern.test(reason))?.[1] ?? 'Correct it there.';
    throw new ConvertError('BAD_YAML', `This is not valid YAML: ${reason}. ${remedy}`, position);
  }
}

/** Whether a `#` starts a comment anywhere between the scalars. */
function hasComments(text: string, events: readonly Event[]): boolean {
  const hashes = text.matchAll(/(?<!\S)#/g);
  let hash = hashes.next().value?.index;
  for (const event of events) {
    if (event.type !== EVENT_ID.SCALAR) continue;
    if (hash === undefined || hash < event.valueStart) break;
    while (hash !== undefined && hash < event.valueEnd) hash = hashes.next().value?.index;
  }
  return hash !== undefined;
}

/** Gives the value of each document of a text, or `undefined` for one that has nothing in it. */
export function readDocuments(
  input: Input,
  { encoding, isRoundTrip = false }: { encoding?: string | undefined; isRoundTrip?: boolean },
  context: ReadContext,
): unknown[] {
  const text = decodeInput(input, context, { encoding });
  return withinStack(() => {
    const events = eventsOf(text, context);
    if (hasComments(text, events)) context.detected.hasComments = true;
    context.announce();
    return new ValueBuilder(text, events, context, isRoundTrip).documents();
  });
}
