import { SAMPLES, type Sample } from '../samples/index.js';
import { fileInput, textInput } from '../state/input.js';
import type { Session } from '../state/session.js';
import { byId, makeButton, setText } from './dom.js';
import { toast } from './toast.js';
import { sizeText } from './words.js';

export function openSample(session: Session, { text, name, recipe }: Sample): void {
  session.open(textInput(text, name), recipe);
}

function openFirst(session: Session, files: FileList): void {
  const [file] = files;
  if (!file) return;
  if (files.length > 1) toast(`One file at a time: only ${file.name} was read.`);
  session.open(fileInput(file));
}

function isEditable(target: EventTarget | null): boolean {
  return target instanceof HTMLElement && target.matches(':read-write');
}

/** Takes a file that is pasted or dropped anywhere, and text that no text box will take. */
function take(session: Session, event: Event, transfer: DataTransfer | null): void {
  if (!transfer || (transfer.files.length === 0 && isEditable(event.target))) return;
  event.preventDefault();
  if (transfer.files.length > 0) return openFirst(session, transfer.files);
  const text = transfer.getData('text/plain');
  if (text !== '') session.open(textInput(text));
}

function watchDrags(session: Session): void {
  const zone = byId('drop-zone');
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    zone.hidden = false;
  });
  zone.addEventListener('dragleave', () => (zone.hidden = true));
  document.addEventListener('drop', (event) => {
    zone.hidden = true;
    take(session, event, event.dataTransfer);
  });
}

/** Sets up the ways to give an input other than typing: samples, the file chooser, dropping and pasting. */
export function mountIntake(session: Session): void {
  const buttons = SAMPLES.map((sample) =>
    makeButton({ class: 'pill' }, () => openSample(session, sample), sample.label),
  );
  byId('samples').append(...buttons);

  const chooser = byId<HTMLInputElement>('file');
  byId('choose-file').onclick = () => chooser.click();
  chooser.onchange = () => {
    if (chooser.files) openFirst(session, chooser.files);
    // Otherwise choosing the same file again, after correcting it, would be no change.
    chooser.value = '';
  };
  byId('clear-input').onclick = () => {
    session.open(textInput(''));
    byId('editor').focus();
  };
  document.addEventListener('paste', (event) => take(session, event, event.clipboardData));
  watchDrags(session);

  session.onChange(({ input: { file, text } }) => {
    setText(byId('input-name'), text === '' ? '' : `${file.name} · ${sizeText(file.size)}`);
    buttons.forEach((button, at) => button.setAttribute('aria-current', String(SAMPLES[at]!.text === text)));
  });
}
