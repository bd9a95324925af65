import type { Input } from './options.js';

/** The part of a web `ReadableStream` that is needed where a browser cannot iterate one. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Input | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Where records are read from: chunks of bytes or text, as a Node stream or a `fetch` body gives, or one whole input. */
export type RecordSource = AsyncIterable<Input> | (Iterable<Input> & object) | WebStream | Uint8Array;

/** Bytes that can be read more than once, such as a file. */
export interface ReopenableSource {
  /** The file's name, whose extension tells the format. */
  name?: string | undefined;
  /**
   * Gives the bytes from the start. `again` says that `open` will be called once more, so a source
   * that cannot go back, such as a pipe, must keep what it gives.
   */
  open(pass: { again: boolean }): RecordSource;
  /** The number of bytes, for `openAt`. */
  size?: number | undefined;
  /** Gives the bytes from an offset on. With this and `size`, each part of a workbook is read without those before it. */
  openAt?(start: number): RecordSource;
}

/** Text, bytes, or a way to open them. */
export type DataSource = Input | ReopenableSource;

/** What the streaming functions return. It can be walked once, with `for await`. */
export type RecordStream<Item> = AsyncGenerator<Item, void, undefined>;

/** The records that one chunk completed. There is always at least one. */
export interface RecordBatch<Item = unknown> {
  records: Item[];
  /** The line on which each record starts, from 1. */
  lines: number[];
}

/** Receives each record, with the line on which it starts. */
export type Emit<T = unknown> = (record: T, line: number) => void;

/** Turns text, cut anywhere, into records. Whole texts and streams both go through one of these. */
export interface RecordParser {
  write(text: string): void;
  /** Emits the whole records that are held back, when a fault keeps the rest of the text from coming. */
  flush?(): void;
  end(): void;
}

/** Turns records into text. Either method may hold text back and return `''`. */
export interface RecordWriter<Output = string> {
  write(record: unknown): Output;
  end(): Output;
}
