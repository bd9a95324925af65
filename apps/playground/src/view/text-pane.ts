import type { Notice } from '../jobs/types.js';
import { byId, make } from './dom.js';

/** A text area with line numbers, and a band behind each line that has a warning or an error. */
export class TextPane {
  readonly area = byId<HTMLTextAreaElement>('editor');
  readonly #backdrop = byId('editor-backdrop');
  #firstLine = 1;

  constructor() {
    this.area.onscroll = () => (this.#backdrop.style.translate = `0 ${-this.area.scrollTop}px`);
  }

  show(text: string, firstLine: number, isEditable: boolean): void {
    this.#firstLine = firstLine;
    this.area.readOnly = !isEditable;
    if (this.area.value === text) return;
    this.area.value = text;
    this.area.setSelectionRange(0, 0);
    this.area.scrollTo(0, 0);
  }

  decorate(notices: readonly Notice[]): void {
    const numbers = this.area.value.split('\n').map((_, at) => this.#firstLine + at);
    // Errors come first among the notices, and are painted last.
    const bands = notices.toReversed().flatMap(({ severity, line }) => {
      if (line === undefined || severity === 'hint' || !numbers.includes(line)) return [];
      const band = make('div', { class: `band ${severity}` });
      band.style.setProperty('--index', String(line - this.#firstLine));
      return [band];
    });
    this.#backdrop.replaceChildren(...bands, make('pre', {}, numbers.join('\n')));
    this.#backdrop.parentElement!.style.setProperty('--digits', String(String(numbers.at(-1)).length));
  }

  /** Selects the character at `offset` in a line, or else the whole line, and brings it into view. */
  select(line: number, offset: number | undefined): void {
    const { area } = this;
    const lines = area.value.split('\n');
    const index = Math.min(line - this.#firstLine, lines.length - 1);
    const start = lines.slice(0, index).reduce((sum, text) => sum + text.length + 1, 0);
    const { length } = lines[index]!;
    const [from, to] = offset === undefined ? [0, length] : [offset, offset + 1];
    area.focus({ preventScroll: true });
    area.setSelectionRange(start + Math.min(from, length), start + Math.min(to, length));

    const { lineHeight, fontSize } = getComputedStyle(area);
    // A character of a monospaced font is close to 0.6 em wide.
    const left = from * parseFloat(fontSize) * 0.6;
    area.scrollTo(left - area.clientWidth / 2, index * parseFloat(lineHeight) - area.clientHeight / 2);
    area.scrollIntoView({ block: 'nearest' });
  }
}
