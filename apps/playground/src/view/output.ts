import type { FormatName } from 'dictkit/converters';
import type { Output } from '../jobs/types.js';
import { formatTitles, outputName } from '../state/controls.js';
import type { Session } from '../state/session.js';
import { noticesOf, type State } from '../state/state.js';
import { byId, make, setText } from './dom.js';
import { copy, download } from './hand-over.js';
import { sizeText } from './words.js';

function placeholderOf(state: State): string {
  if (state.pending) return 'Converting…';
  const output = state.conversion?.value;
  if (output?.preview === '') return 'The output is empty.';
  if (output)
    return `The output is a file of ${sizeText(output.blob.size)} that is no text. Download it to open it.`;
  return noticesOf(state).length > 0 ? 'There is no output until the error is put right.' : 'No input yet.';
}

function noteOn({ blob, text, isPreviewWhole }: Output): string {
  if (isPreviewWhole) return '';
  const ways = text === undefined ? 'That is too much to copy, so download it.' : 'Copy or download it all.';
  return `Showing the start of ${sizeText(blob.size)}. ${ways}`;
}

function mountFormats(session: Session): void {
  for (const [format, title] of Object.entries(formatTitles('write'))) {
    const radio = make('input', { type: 'radio', name: 'to' });
    radio.onchange = () => session.setFormat(format as FormatName);
    byId('formats').append(make('label', {}, radio, title));
    session.onChange(({ to }) => (radio.checked = to === format));
  }
}

/** Shows the start of the output, and offers all of it as soon as it is up to date. */
export function mountOutput(session: Session): void {
  mountFormats(session);
  const preview = byId('output');
  const copyButton = byId<HTMLButtonElement>('copy-output');
  const downloadButton = byId<HTMLButtonElement>('download-output');

  session.onChange((state) => {
    const output = state.conversion?.value;
    setText(preview, output?.preview ?? '');
    preview.dataset.placeholder = placeholderOf(state);
    setText(byId('output-note'), output ? noteOn(output) : '');
    byId('result').setAttribute('aria-busy', String(state.pending !== undefined));

    const { blob, text } = state.pending || !output ? {} : output;
    copyButton.disabled = text === undefined;
    copyButton.onclick = () => void copy(text!, 'output');
    downloadButton.disabled = blob === undefined;
    downloadButton.onclick = () => download(blob!, outputName(state.input.file.name, state.to));
  });
}
