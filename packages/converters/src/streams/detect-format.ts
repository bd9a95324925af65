import { ConvertError } from '../core/convert-error.js';
import type { Input } from '../core/options.js';
import { ReadContext } from '../core/read-context.js';
import { formatByContent, formatByExtension, SAMPLE_LENGTH } from '../formats/find-format.js';
import { STREAMED_FORMATS, type RecordFormat } from '../formats/streamed/formats.js';
import { isBytes } from '../text/bytes.js';
import { StreamDecoder } from '../text/stream-decoder.js';

/**
 * Tells the format of a file from its name's extension, before any `.gz` and in any letter case, else
 * from the start of its content. It gives `undefined` when neither fits.
 *
 * @example
 * detectFormat('{"n":1}\n{"n":2}\n'); // 'jsonl'
 * detectFormat('', 'SALES.CSV.gz'); // 'csv'
 */
export function detectFormat(sample: Input, fileName = ''): RecordFormat | undefined {
  const format =
    formatByExtension(STREAMED_FORMATS, fileName) ?? formatByContent(STREAMED_FORMATS, decodeStart(sample));
  return format?.name;
}

/** The text of the sample, as far as it is valid. `''` if its encoding is not supported. */
function decodeStart(sample: Input): string {
  const context = new ReadContext({ onWarning() {} });
  if (!isBytes(sample)) return new StreamDecoder(context).write(sample).slice(0, SAMPLE_LENGTH);
  try {
    return new StreamDecoder(context).end(sample.subarray(0, SAMPLE_LENGTH));
  } catch (error) {
    if (error instanceof ConvertError) return '';
    throw error;
  }
}
