import { isDict } from '@dictkit/dict-manip';
import { ConvertError } from '../../../core/convert-error.js';
import { readDecimal, spelledDecimal } from '../../../core/exact-number.js';
import type { FormatReader } from '../../../core/format.js';
import { mayJumpAhead, setKeyOrder } from '../../../core/key-order.js';
import { limitError, withinStack, type Limits } from '../../../core/limits.js';
import type { ReadOptions } from '../../../core/options.js';
import { quote } from '../../../core/quote.js';
import type { ReadContext } from '../../../core/read-context.js';
import { decodeInput } from '../../../text/decode-input.js';
import { positionFinder } from '../../../text/line-breaks.js';
import { TomlDate } from '../toml-date.js';
import { compileNodes, parseNodes, type TomlFault, type TomlNode } from './library.js';

const DECIMAL = /[-+]?\d[\d_]*(?:\.[\d_]+)?(?:[eE][-+]?[\d_]+)?/y;
const ESCAPE_QUOTE_OR_HASH = /\\[^]|"{3,5}|'{3,5}|["'#]/g;

/** Stands before keys such as `2019` while the library holds them, so that they keep their places. */
const MARK = '\ud800';
const mark = (key: string): string => (mayJumpAhead(key) || key.startsWith(MARK) ? MARK + key : key);
const unmark = (key: string): string => (key.startsWith(MARK) ? key.slice(1) : key);

/** Gives floats and dates the values that their text has, and marks the keys. */
function refine(nodes: TomlNode[], text: string, context: ReadContext, keepsTypes: boolean): void {
  const positionOf = positionFinder(text);
  function visit(node: TomlNode): void {
    const { type, value, offset } = node;
    if (node.key) {
      node.key = node.key.map(mark);
      visit(value as TomlNode);
    } else if (type.endsWith('Path')) {
      node.value = (value as string[]).map(mark);
    } else if (Array.isArray(value)) {
      value.forEach(visit);
    } else if (type === 'Float') {
      DECIMAL.lastIndex = offset;
      const numeral = DECIMAL.exec(text)?.[0].replaceAll('_', '');
      if (numeral === undefined) return;
      node.value = keepsTypes
        ? spelledDecimal(numeral)
        : readDecimal(numeral, context, positionOf(offset).line);
    } else if (type === 'Date' || type.startsWith('Local')) {
      const date = type === 'Date' ? node.raw! + node.tz! : (value as string);
      node.value = keepsTypes ? new TomlDate(date) : date;
    }
  }
  nodes.forEach(visit);
}

function plain(value: unknown, limits: Readonly<Limits>, depth: number): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (!Array.isArray(value) && !isDict(value)) return value;
  if (depth >= limits.maxDepth) throw limitError('maxDepth', limits);
  if (Array.isArray(value)) return value.map((item) => plain(item, limits, depth + 1));
  const entries = Object.entries(value).map(
    ([key, item]) => [unmark(key), plain(item, limits, depth + 1)] as const,
  );
  const dict = Object.fromEntries(entries);
  setKeyOrder(
    dict,
    entries.map(([key]) => key),
  );
  return dict;
}

/** Whether valid TOML has a `#` outside its strings. */
function hasComments(text: string): boolean {
  const tokens = new RegExp(ESCAPE_QUOTE_OR_HASH);
  for (let found; (found = tokens.exec(text));) {
    if (found[0] === '#') return true;
    const opening = found[0].slice(0, 3);
    tokens.lastIndex = found.index + opening.length;
    for (let next; (next = tokens.exec(text));) {
      // Between single quotes, a backslash escapes nothing.
      if (next[0].startsWith('\\') && opening.startsWith("'")) tokens.lastIndex = next.index + 1;
      else if (next[0].startsWith(opening)) break;
    }
  }
  return false;
}

function explained(fault: TomlFault, limits: Readonly<Limits>): Error {
  const { message, location, found } = fault;
  const { line, column } = location?.start ?? fault;
  if (line === undefined || fault instanceof ConvertError) return fault;
  if (message.startsWith('Maximum nesting')) return limitError('maxDepth', limits, { line, column });
  const what =
    found == null ? 'the end of the text' : /[\r\n]/.test(found) ? 'the end of the line' : quote(found);
  const reason = location
    ? `This is not valid TOML: ${what} cannot stand here. Each line must be key = value or [table], with text in quotes.`
    : `This is not valid TOML. ${message.replaceAll(MARK, '').replace(/\.?$/, '.')} Correct it there.`;
  return new ConvertError('BAD_TOML', reason, { line, column });
}

export const tomlReader = {
  memoryFactor: 8,
  document(input, { settings: { encoding }, isRoundTrip }, context) {
    const { limits } = context;
    const text = decodeInput(input, context, { encoding });
    let document: unknown;
    try {
      document = withinStack(() => {
        const nodes = parseNodes(text, limits.maxDepth + 1);
        refine(nodes, text, context, isRoundTrip && context.isExact);
        return plain(compileNodes(nodes, text), limits, 0);
      });
    } catch (error) {
      throw explained(error as TomlFault, limits);
    }
    if (hasComments(text)) context.detected.hasComments = true;
    context.announce();
    return document;
  },
} satisfies FormatReader<Pick<ReadOptions, 'encoding'>>;
