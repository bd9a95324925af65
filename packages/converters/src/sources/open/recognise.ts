import { ConvertError } from '../../core/convert-error.js';
import { say, setting } from '../../core/message.js';
import type { Warn } from '../../core/warnings.js';
import { detectFormat, type RecordFormat } from '../../streams/index.js';
import { fromCodeUnits, isBytes } from '../../text/bytes.js';
import { encodingName } from '../../text/encoding-name.js';
import { markedEncoding, unmarkedUtf16 } from '../../text/head.js';
import { chunksOf, gather } from './chunks.js';
import { formatOfName } from './format-of-name.js';
import { checkFormat, isTable } from '../formats.js';
import { refuseBinary } from './refuse-binary.js';
import type { DataSource, SourceSettings } from '../settings.js';

const SAMPLE_LENGTH = 65_536;
/** Enough for a signature. A pipe whose format is given is not kept waiting for a whole sample. */
const SIGNATURE_LENGTH = 8;

const COMMENT_OR_FENCE = /\s+|(?:\/\/|#|```|~~~).*|\/\*[^]*?\*\//y;
/** A first line that ends by opening a dict or a list, and so is no whole value. */
const OPEN_FIRST_LINE = /^\{(?:.*[[{])?[ \t]*[\r\n]/;
/** Where one indented value ends and the next begins, as jq prints them. */
const SECOND_VALUE = /^\}\s*\{/m;

export interface Recognised {
  format: RecordFormat;
  /** Whether the input is a sequence of rows, and not a document with rows somewhere inside. */
  isList: boolean;
}

/** Decodes a sample well enough to see its punctuation. */
function roughText(bytes: Uint8Array, encoding: unknown): string {
  const head = fromCodeUnits(bytes.subarray(0, 1024));
  const given = typeof encoding === 'string' ? encodingName(encoding) : undefined;
  const otherwise = given?.startsWith('utf-16') ? given : 'utf-8';
  return new TextDecoder(markedEncoding(head) ?? unmarkedUtf16(head) ?? otherwise).decode(bytes);
}

function withoutPreamble(text: string): string {
  let start = 0;
  COMMENT_OR_FENCE.lastIndex = 0;
  while (COMMENT_OR_FENCE.test(text)) start = COMMENT_OR_FENCE.lastIndex;
  return text.slice(start);
}

/** Tells a JSON document from a list or a sequence of values. Each may go by the other's name. */
function recogniseJson(format: 'json' | 'jsonl', sample: string, warn: Warn): Recognised {
  const text = withoutPreamble(sample);
  if (text.startsWith('[') || SECOND_VALUE.test(text)) return { format, isList: true };
  if (format === 'json') return { format, isList: detectFormat(text) === 'jsonl' };
  if (!OPEN_FIRST_LINE.test(text)) return { format, isList: true };
  warn('JSON_LAYOUT', 'The input is not JSON Lines, so it was read as JSON.', 1);
  return { format: 'json', isList: false };
}

function namedFormat(name: string | undefined): RecordFormat | undefined {
  try {
    return name === undefined ? undefined : formatOfName(name);
  } catch (error) {
    const { code, parts } = error as ConvertError;
    throw new ConvertError(code, say`${parts} If it holds one of those, name it with ${setting('from')}.`);
  }
}

/** A list of dicts with rubbish after it would pass for a header alone, and so give no rows and no error. */
function formatOfContent(text: string): RecordFormat {
  const format = detectFormat(text) ?? 'csv';
  return isTable(format) && /^\s*\[\s*\{/.test(text) ? 'json' : format;
}

/** Looks at the start of a source to find its format, and refuses one that cannot be read. */
export async function recognise(
  source: DataSource,
  { from, encoding }: SourceSettings,
  warn: Warn,
): Promise<Recognised> {
  checkFormat('from', from);
  const length = from === undefined || from === 'json' ? SAMPLE_LENGTH : SIGNATURE_LENGTH;
  const start = await gather(chunksOf(source, true), length);
  const name = typeof source === 'string' || isBytes(source) ? undefined : source.name;
  const sample = start.slice(0, SAMPLE_LENGTH);
  const text = typeof sample === 'string' ? sample : roughText(sample, encoding);
  if (typeof sample !== 'string') refuseBinary(sample, text, name);

  const format = from ?? namedFormat(name) ?? formatOfContent(text);
  if (format === 'json' || format === 'jsonl') return recogniseJson(format, text, warn);
  return { format, isList: format !== 'xml' };
}
