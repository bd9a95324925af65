import { ConvertError } from '../../core/convert-error.js';
import type { Format } from '../../core/format.js';
import { say, setting } from '../../core/message.js';
import type { Input } from '../../core/options.js';
import type { DataSource } from '../../core/records.js';
import type { Warn } from '../../core/warnings.js';
import {
  formatByExtension,
  formatInSetting,
  likeliestFormat,
  SAMPLE_LENGTH,
} from '../../formats/find-format.js';
import { FORMATS, type FormatName } from '../../formats/index.js';
import { fromCodeUnits, isBytes } from '../../text/bytes.js';
import { encodingName } from '../../text/encoding-name.js';
import { markedEncoding, unmarkedUtf16 } from '../../text/head.js';
import { chunksOf, gather } from '../../text/pieces.js';
import type { SourceSettings } from '../settings.js';
import { formatOfInputName } from './format-of-name.js';
import { refuseBinary } from './refuse-binary.js';

/** Enough for a signature. A pipe whose format is given is not kept waiting for a whole sample. */
const SIGNATURE_LENGTH = 8;

export interface Recognised {
  format: Format<FormatName>;
  /** Whether the input is a sequence of rows, and not a document with rows somewhere inside. */
  isList: boolean;
}

/** Decodes a sample well enough to see its punctuation. */
function roughText(bytes: Uint8Array, encoding: unknown): string {
  const head = fromCodeUnits(bytes.subarray(0, 1024));
  const given = typeof encoding === 'string' ? encodingName(encoding) : undefined;
  const otherwise = given?.startsWith('utf-16') ? given : 'utf-8';
  return new TextDecoder(markedEncoding(bytes) ?? unmarkedUtf16(head) ?? otherwise).decode(bytes);
}

function namedFormat(name: string | undefined): Format<FormatName> | undefined {
  try {
    return name === undefined ? undefined : formatInSetting('from', formatOfInputName(name));
  } catch (error) {
    const { code, parts } = error as ConvertError;
    throw new ConvertError(code, say`${parts} If it holds one of those, name it with ${setting('from')}.`);
  }
}

/** The binary format of an input, if it has one. Its content counts for more than its name. */
function binaryFormat(
  sample: Input,
  given: Format<FormatName> | undefined,
  name = '',
): Format<FormatName> | undefined {
  const start = typeof sample === 'string' ? '' : fromCodeUnits(sample);
  const found = FORMATS.find(({ read }) => read?.recognisesBytes?.(start));
  if (found && given && given !== found) {
    const message = say`The input is ${found.title}, not ${given.title}. Try ${setting('from', found.name)}.`;
    throw new ConvertError('UNSUPPORTED_FORMAT', message);
  }
  const format = given ?? found ?? formatByExtension(FORMATS, name);
  return format?.isBinary ? format : undefined;
}

/** Looks at the start of a source to find its format, and refuses one that cannot be read. */
export async function recognise(
  source: DataSource,
  { from, encoding }: SourceSettings,
  warn: Warn,
): Promise<Recognised> {
  const given = formatInSetting('from', from);
  const length = given === undefined || given.read!.needsSample ? SAMPLE_LENGTH : SIGNATURE_LENGTH;
  const start = await gather(chunksOf(source, true), length);
  const name = typeof source === 'string' || isBytes(source) ? undefined : source.name;
  const sample = start.slice(0, SAMPLE_LENGTH);
  const binary = binaryFormat(sample, given, name);
  if (binary) return { format: binary, isList: true };
  const text = typeof sample === 'string' ? sample : roughText(sample, encoding);
  if (typeof sample !== 'string') refuseBinary(sample, text, name);

  const format = given ?? namedFormat(name) ?? likeliestFormat(text.replace(/^\ufeff/, ''));
  const { isList = format.holds !== 'document', actually = format } =
    format.read!.layoutOf?.(text, warn) ?? {};
  return { format: actually as Format<FormatName>, isList };
}
