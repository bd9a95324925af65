import { ConvertError } from '../../core/convert-error.js';
import { explainOverflow } from '../../core/limits.js';
import { withMessageData } from '../../core/message.js';
import type { DataSource } from '../../core/records.js';
import {
  createWarn,
  warnOnConsole,
  type ConvertNote,
  type ConvertWarning,
  type Warn,
} from '../../core/warnings.js';
import type { SourceSettings } from '../settings.js';
import { SourceReader } from './source-reader.js';
import { warnOfUnknownSettings } from './unused-settings.js';

/** One of the sources of a call. */
export interface OpenInput {
  /** The file's name, or else its place in the list. */
  name: string;
  reader: SourceReader;
  warn: Warn;
}

function naming<Notice extends ConvertWarning | ConvertNote>(
  listener: (notice: Notice) => void,
  fileOf: () => string | undefined,
): (notice: Notice) => void {
  return (notice) => {
    const file = fileOf();
    listener(
      file === undefined
        ? notice
        : withMessageData({ ...notice, file, message: `${file}: ${notice.message}` }, notice.parts!),
    );
  };
}

/** The sources of a call. Where they came as a list, each message names the one that it is about. */
export class Inputs {
  readonly all: OpenInput[] = [];
  /** For what belongs to no one reader, such as the writer. */
  readonly warn: Warn;
  /** The name of the input that is being read. */
  current: string | undefined;

  readonly #given: DataSource | readonly DataSource[];
  readonly #settings: SourceSettings;

  constructor(given: DataSource | readonly DataSource[], settings: SourceSettings) {
    this.#given = given;
    this.#settings = settings;
    this.warn = this.#warnAbout(() => this.current);
    warnOfUnknownSettings(settings, this.warn);
  }

  get isList(): boolean {
    return Array.isArray(this.#given);
  }

  async open(): Promise<void> {
    const sources = (this.isList ? this.#given : [this.#given]) as readonly DataSource[];
    for (const [index, source] of sources.entries()) {
      const name = (this.current = (source as { name?: string } | undefined)?.name ?? `input ${index + 1}`);
      const warn = this.isList ? this.#warnAbout(() => name) : this.warn;
      const { onNote } = this.#settings;
      const settings =
        this.isList && onNote ? { ...this.#settings, onNote: naming(onNote, () => name) } : this.#settings;
      this.all.push({ name, warn, reader: await SourceReader.open(source, settings, warn) });
    }
    this.current = undefined;
  }

  /** Gives an error the name of the input that was being read. */
  blame(thrown: unknown): unknown {
    const error = explainOverflow(thrown);
    const file = this.current;
    const isOfInput = error instanceof ConvertError && error.code !== 'BAD_OPTION';
    if (!isOfInput || !this.isList || file === undefined) return error;
    return Object.assign(error, { file, message: `${file}: ${error.message}` });
  }

  #warnAbout(fileOf: () => string | undefined): Warn {
    const { onWarning = warnOnConsole } = this.#settings;
    return createWarn(this.isList ? naming(onWarning, fileOf) : onWarning);
  }
}
