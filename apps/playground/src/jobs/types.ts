import type {
  ConvertSettings,
  FieldSummary,
  FormatName,
  MessagePart,
  NamedSetting,
  RowSettings,
  SourceDetected,
} from 'dictkit/converters';

/** A place in the input. Lines and columns count from 1. */
export interface Place {
  line: number;
  column?: number | undefined;
}

/** Some lines of the input, of which long ones are cut. */
export interface Excerpt {
  firstLine: number;
  lines: string[];
  /** Where the wanted column is in the wanted line as it was cut, from 0. */
  offset?: number | undefined;
  /** Whether this is all of the input, with nothing cut. */
  isWhole: boolean;
}

/** A warning, an error, or a note of the converters, which the page calls a hint. */
export interface Notice {
  severity: 'hint' | 'warning' | 'error';
  code: string;
  parts: readonly MessagePart[];
  line?: number | undefined;
  column?: number | undefined;
  /** The line that it is about. */
  excerpt?: Excerpt | undefined;
}

/** What a job found out. `value` is absent after an error. */
export interface Outcome<Value> {
  value?: Value | undefined;
  detected?: SourceDetected | undefined;
  notices: Notice[];
}

/** The first values at a path in one row, as text, and how many others there are. */
export interface Cell {
  texts: string[];
  more: number;
}

/** One of several tables in the input: a list, a sheet, or one of stacked tables. */
export interface TableChoice {
  label: string;
  /** Absent if it cannot be read. */
  count: number | undefined;
  /** What chooses it. */
  setting: NamedSetting;
  isChosen: boolean;
}

/** The top left corner of the rows before mapping. */
export interface Table {
  rowCount: number;
  fieldCount: number;
  columns: Omit<FieldSummary, 'example'>[];
  rows: Cell[][];
  /** Paths to suggest, which may be more than there are columns. */
  paths: string[];
  choices: TableChoice[];
}

export interface Output {
  blob: Blob;
  /** Absent when the output is binary. */
  preview: string | undefined;
  isPreviewWhole: boolean;
  /** Absent when it is binary, or too long for the clipboard. */
  text: string | undefined;
  isInputGzipped: boolean;
}

/** What the worker can be asked, and what it answers. */
export interface Jobs {
  inspect: { request: { file: File; settings: RowSettings }; value: Table };
  convert: { request: { file: File; settings: ConvertSettings<FormatName> }; value: Output };
  view: { request: { file: File; encoding: string | undefined; place: Place }; value: Excerpt };
}

export type JobKind = keyof Jobs;
export type JobRequest<Kind extends JobKind> = Jobs[Kind]['request'];
export type JobOutcome<Kind extends JobKind> = Outcome<Jobs[Kind]['value']>;
