import { ConvertError, type ConvertNoteCode, type SourceSettings } from 'dictkit/converters';
import { isBinary } from '../state/controls.js';
import { readExcerpt } from './read-excerpt.js';
import { sourceOf, type FileSource } from './source.js';
import type { Notice, Outcome } from './types.js';

const QUOTED_WIDTH = 120;
const SHOWN_AS_CHOICES: readonly ConvertNoteCode[] = ['ROWS_CHOSEN', 'OTHER_SHEETS'];

function errorNotice(error: unknown, source: FileSource | undefined): Notice {
  if (error instanceof ConvertError) {
    const { code, parts, line, column } = error;
    return { severity: 'error', code, parts, line, column };
  }
  const remedy = source?.isGzipped
    ? 'Its gzip data may be damaged or cut off, or have several members, which only the command can unpack.'
    : 'If it was moved or changed, choose it again.';
  const message = `The file could not be read. ${remedy} The browser says: ${JSON.stringify(String(error))}`;
  return { severity: 'error', code: 'UNREADABLE', parts: [message] };
}

/** Does some work on a file, and collects what is detected, the warnings and the error, each with its line. */
export async function observe<Settings extends SourceSettings, Value>(
  { file, settings }: { file: File; settings: Settings },
  work: (source: FileSource, settings: Settings) => Promise<Value>,
): Promise<Outcome<Value>> {
  const outcome: Outcome<Value> = { notices: [] };
  const listeners: SourceSettings = {
    onDetect: (detected) => (outcome.detected ??= detected),
    onWarning: ({ code, parts, line }) =>
      outcome.notices.push({ severity: 'warning', code, parts: parts!, line }),
    onNote({ code, parts, line }) {
      if (!SHOWN_AS_CHOICES.includes(code))
        outcome.notices.push({ severity: 'hint', code, parts: parts!, line });
    },
  };
  let source: FileSource | undefined;
  try {
    source = await sourceOf(file);
    outcome.value = await work(source, { ...settings, ...listeners });
  } catch (error) {
    outcome.notices.unshift(errorNotice(error, source));
  }

  // The lines of a workbook are its rows, which no text shows.
  if (isBinary(outcome.detected?.format)) return outcome;
  const encoding = outcome.detected?.encoding ?? settings.encoding;
  for (const notice of outcome.notices) {
    const { line, column } = notice;
    if (line === undefined) continue;
    const bounds = { before: 0, count: 1, width: QUOTED_WIDTH };
    notice.excerpt = await readExcerpt(file, encoding, { line, column }, bounds);
  }
  return outcome;
}
