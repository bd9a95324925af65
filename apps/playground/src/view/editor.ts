import { Runner } from '../jobs/runner.js';
import type { Excerpt, Place } from '../jobs/types.js';
import { isBinary } from '../state/controls.js';
import { MAX_EDITABLE_LENGTH, textInput } from '../state/input.js';
import type { Session } from '../state/session.js';
import { inspectSettings } from '../state/settings.js';
import { noticesOf, type State } from '../state/state.js';
import { byId } from './dom.js';
import { TextPane } from './text-pane.js';
import { numeral } from './words.js';

/** Signs that a file was not decoded as the converters read it, so that editing would lose something. */
const MISREAD = /[\0\ufffd]/;

function noteOn({ firstLine, lines, isWhole }: Excerpt, isEditable: boolean): string {
  if (isEditable) return '';
  if (isWhole) return 'Read-only, since some bytes cannot be shown as text.';
  const range = `${numeral(firstLine)} to ${numeral(firstLine + lines.length - 1)}`;
  return `Too large to edit here. Showing ${lines.length > 1 ? `lines ${range}` : 'part of one line'}.`;
}

/** Shows the input's text, takes edits to it, and jumps to places in it. */
export class Editor {
  readonly #session: Session;
  readonly #pane = new TextPane();
  readonly #runner = new Runner();
  readonly #note = byId('editor-note');
  #isReplacingAll = false;

  constructor(session: Session) {
    this.#session = session;
    const { area } = this.#pane;
    area.addEventListener('paste', (event) => this.#divertLongText(event, event.clipboardData));
    area.addEventListener('drop', (event) => this.#divertLongText(event, event.dataTransfer));
    area.addEventListener('beforeinput', () => (this.#isReplacingAll = this.#isAllSelected()));
    area.addEventListener('input', () => this.#accept(area.value, this.#isReplacingAll));
    session.onChange((state, previous) => this.#render(state, previous));
  }

  jumpTo({ line, column }: Place): void {
    if (this.#pane.area.readOnly)
      this.#load({ line, column }, ({ offset }) => this.#pane.select(line, offset));
    else this.#pane.select(line, column && column - 1);
  }

  #isAllSelected(): boolean {
    const { selectionStart, selectionEnd, value } = this.#pane.area;
    return selectionEnd - selectionStart === value.length;
  }

  #accept(text: string, isNew: boolean): void {
    if (isNew) this.#session.open(textInput(text));
    else this.#session.edit(text);
  }

  /** Keeps long text out of the text area, which would freeze the page while laying it out. */
  #divertLongText(event: Event, transfer: DataTransfer | null): void {
    const { value, selectionStart, selectionEnd, readOnly } = this.#pane.area;
    if (readOnly || !transfer) return;
    const text = transfer.getData('text/plain');
    if (text.length <= MAX_EDITABLE_LENGTH) return;
    event.preventDefault();
    event.stopPropagation();
    this.#accept(value.slice(0, selectionStart) + text + value.slice(selectionEnd), this.#isAllSelected());
  }

  #render(state: State, previous: State): void {
    const { input, inspection, conversion } = state;
    const isNewInput = input !== previous.input;
    const isNewInspection = inspection !== previous.inspection;
    if (isNewInput) {
      this.#runner.cancel();
      this.#pane.show(input.text ?? '', 1, input.text !== undefined);
      this.#note.textContent = '';
    }
    // A file is shown once it has been inspected, since that tells its encoding.
    if (isNewInspection && inspection && input.text === undefined) {
      if (inspection.notices[0]?.code !== 'UNSUPPORTED_FORMAT') this.#load({ line: 1 });
    }
    if (isNewInput || isNewInspection || conversion !== previous.conversion) {
      this.#pane.decorate(noticesOf(state));
    }
  }

  #load(place: Place, onShown?: (excerpt: Excerpt) => void): void {
    const { input, inspection } = this.#session.state;
    if (isBinary(inspection?.detected?.format)) {
      this.#note.textContent = 'This file is no text, so it cannot be shown or edited here.';
      return;
    }
    const encoding = inspection?.detected?.encoding ?? inspectSettings(this.#session.state).encoding;
    this.#runner.run('view', { file: input.file, encoding, place }, ({ value: excerpt }) => {
      if (!excerpt) return;
      const text = excerpt.lines.join('\n');
      const isEditable = excerpt.isWhole && !MISREAD.test(text);
      this.#pane.show(text, excerpt.firstLine, isEditable);
      this.#pane.decorate(noticesOf(this.#session.state));
      this.#note.textContent = noteOn(excerpt, isEditable);
      onShown?.(excerpt);
    });
  }
}
