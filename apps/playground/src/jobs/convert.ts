import { convertSource } from 'dictkit/converters';
import { observe } from './observe.js';
import type { JobOutcome, JobRequest } from './types.js';

const PREVIEW_LENGTH = 20_000;
const PREVIEW_LINES = 300;
/** The clipboard is written on the page's one thread. */
const MAX_COPY_LENGTH = 2_000_000;
/** Text becomes a blob in parts of this length, which the browser may keep on disk. */
const PART_LENGTH = 8_000_000;

/** Converts a file, and gives all of the output as a blob and its start as text. */
export function convert(request: JobRequest<'convert'>): Promise<JobOutcome<'convert'>> {
  return observe(request, async (source, settings) => {
    const parts: Blob[] = [];
    let rest = '';
    let start = '';
    let isBinary = false;
    for await (const piece of convertSource(source, settings)) {
      if (typeof piece !== 'string') {
        isBinary = true;
        parts.push(new Blob([piece as Uint8Array<ArrayBuffer>]));
        continue;
      }
      if (start.length <= MAX_COPY_LENGTH) start += piece;
      rest += piece;
      if (rest.length < PART_LENGTH) continue;
      parts.push(new Blob([rest]));
      rest = '';
    }
    const preview = start.slice(0, PREVIEW_LENGTH).split('\n', PREVIEW_LINES).join('\n');
    return {
      blob: new Blob([...parts, rest]),
      preview: isBinary ? undefined : preview,
      isPreviewWhole: preview.length === start.length,
      text: !isBinary && start.length <= MAX_COPY_LENGTH ? start : undefined,
      isInputGzipped: source.isGzipped,
    };
  });
}
