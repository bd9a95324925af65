import { codeFor } from '../snippets/code.js';
import { commandFor } from '../snippets/command.js';
import type { Session } from '../state/session.js';
import { convertSettings } from '../state/settings.js';
import type { State } from '../state/state.js';
import { byId, setText } from './dom.js';
import { copy, download } from './hand-over.js';

type Snippets = Record<'command' | 'code', string>;

function snippetsOf(state: State): Snippets {
  const output = state.conversion?.value;
  if (!output) return { command: '', code: '' };
  const { name } = state.input.file;
  const settings = convertSettings(state);
  return { command: commandFor(name, settings), code: codeFor(name, settings, output.isInputGzipped) };
}

/** Shows the command and the TypeScript that give the output, and offers the input that they read. */
export function mountSnippets(session: Session): void {
  const ids = ['command', 'code'] as const;
  for (const id of ids) byId(`copy-${id}`).onclick = () => void copy(byId(id).textContent, id);
  const saveButton = byId('save-input');
  saveButton.onclick = () => download(session.state.input.file, session.state.input.file.name);

  session.onChange((state) => {
    const snippets = snippetsOf(state);
    for (const id of ids) {
      setText(byId(id), snippets[id]);
      byId<HTMLButtonElement>(`copy-${id}`).disabled = state.pending !== undefined || snippets[id] === '';
    }
    saveButton.hidden = state.input.isOnDisk || snippets.command === '';
  });
}
