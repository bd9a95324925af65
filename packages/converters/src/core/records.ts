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
export interface RecordWriter {
  write(record: unknown): string;
  end(): string;
}
