import type { ConvertSettings, Limits, RecordFormat } from 'dictkit/converters';

export const FORMAT_NAMES: Readonly<Record<RecordFormat, string>> = {
  csv: 'CSV',
  tsv: 'TSV',
  json: 'JSON',
  jsonl: 'JSON Lines',
  xml: 'XML',
};

/** A setting as the converters' messages name it. */
export type SettingName = keyof ConvertSettings | `limits.${keyof Limits}`;

/** The text of each control that the user has changed. */
export type Choices = Readonly<Partial<Record<SettingName, string>>>;

/** A control for one setting. Left empty, it leaves the setting to the converters. */
export interface Control {
  name: SettingName;
  label: string;
  group: 'reading' | 'limits' | 'rows' | 'mapping' | 'writing';
  /** The formats that it is for: of the output in the writing group, else of the input. Default: all. */
  formats?: readonly RecordFormat[];
  /** What happens when it is left empty. */
  unset: string;
  /** The values and labels of a menu. Without them it is a text box. */
  options?: Readonly<Record<string, string>>;
  suggestions?: readonly string[];
  /** Turns its text into the setting. Default: the text as it is. */
  parse?: (text: string) => unknown;
}

/** Other text is passed on, so that the converters say what is wrong with it. */
const wholeNumber = (text: string): unknown => (/^\d+$/.test(text.trim()) ? Number(text) : text);
const isTrue = (text: string): boolean => text === 'true';
const names = (text: string): string[] => text.split(',').map((name) => name.trim());

const TABLES = ['csv', 'tsv'] as const;
const SWITCH = { unset: 'No', options: { true: 'Yes' }, parse: isTrue };
const DELIMITER = {
  suggestions: [',', ';', 'tab', '|'],
  parse: (text: string): string => (/^(tab|\\t)$/i.test(text) ? '\t' : text),
};
const ENCODINGS = ['utf-8', 'utf-16le', 'windows-1250', 'windows-1251', 'windows-1252', 'shift_jis', 'gbk'];

const READING = { group: 'reading' } as const;
const READING_CSV = { group: 'reading', formats: TABLES } as const;
const READING_XML = { group: 'reading', formats: ['xml'] } as const;
const LIMIT = { group: 'limits', unset: 'Default', parse: wholeNumber } as const;
const WRITING_CSV = { group: 'writing', formats: TABLES } as const;
const WRITING_XML = { group: 'writing', formats: ['xml'] } as const;

export const CONTROLS: readonly Control[] = [
  { name: 'from', label: 'Input format', ...READING, unset: 'Detect', options: FORMAT_NAMES },
  { name: 'encoding', label: 'Encoding', ...READING, unset: 'Detect', suggestions: ENCODINGS },
  { name: 'delimiter', label: 'Delimiter', ...READING_CSV, ...DELIMITER, unset: 'Detect' },
  { name: 'skipRows', label: 'Rows to skip', ...READING_CSV, unset: 'Detect', parse: wholeNumber },
  { name: 'columns', label: 'Column names', ...READING_CSV, unset: 'From the header', parse: names },
  { name: 'types', label: 'Types', ...READING_CSV, unset: 'All text', options: { auto: 'Detect' } },
  { name: 'decimal', label: 'Decimal sign', ...READING_CSV, unset: 'Point', options: { ',': 'Comma' } },
  { name: 'nested', label: 'Nest a.b columns', ...READING_CSV, ...SWITCH },
  {
    name: 'xml',
    label: 'Element shape',
    ...READING_XML,
    unset: 'Compact',
    options: { full: 'Full', 'sans-attributes': 'No attributes' },
  },
  { name: 'alwaysList', label: 'Tags that are lists', ...READING_XML, unset: 'If repeated', parse: names },
  { name: 'stripNamespaces', label: 'Strip namespaces', ...READING_XML, ...SWITCH },
  {
    name: 'trim',
    label: 'Trim spaces',
    ...READING,
    formats: [...TABLES, 'xml'],
    unset: 'In CSV only',
    options: { true: 'Yes', false: 'No' },
    parse: isTrue,
  },

  { name: 'limits.maxDepth', label: 'Depth limit', ...LIMIT },
  { name: 'limits.maxEntityChars', label: 'Entity limit', ...LIMIT },
  { name: 'limits.maxRecordChars', label: 'Record limit', ...LIMIT },
  { name: 'limits.maxInputBytes', label: 'Size limit', ...LIMIT },

  { name: 'records', label: 'Rows at', group: 'rows', formats: ['json', 'jsonl', 'xml'], unset: 'Detect' },
  {
    name: 'lists',
    label: 'Lists',
    group: 'mapping',
    unset: 'A row for each combination',
    options: { zip: 'Zip: pair items by position', collect: 'Collect: keep them as lists' },
  },

  { name: 'outDelimiter', label: 'Output delimiter', ...WRITING_CSV, ...DELIMITER, unset: 'By format' },
  { name: 'newline', label: 'Line ends', ...WRITING_CSV, unset: 'LF', options: { '\r\n': 'CRLF' } },
  { name: 'bom', label: 'Byte-order mark', ...WRITING_CSV, ...SWITCH },
  {
    name: 'escapeFormulas',
    label: 'Escape formulas',
    ...WRITING_CSV,
    unset: 'On',
    options: { false: 'Off' },
    parse: isTrue,
  },
  {
    name: 'indent',
    label: 'Indent',
    group: 'writing',
    formats: ['json', 'xml'],
    unset: '2',
    parse: wholeNumber,
  },
  { name: 'root', label: 'Root element', ...WRITING_XML, unset: 'Automatic' },
  { name: 'item', label: 'Row element', ...WRITING_XML, unset: 'row' },
  { name: 'declaration', label: 'XML declaration', ...WRITING_XML, ...SWITCH },
];

/** Whether a control changes which rows are read, and not only what is made of them. */
export function affectsRows({ group }: Control): boolean {
  return group !== 'mapping' && group !== 'writing';
}

/** Every control suits a format that is not known. */
export function suits({ formats }: Control, format: RecordFormat | undefined): boolean {
  return format === undefined || formats === undefined || formats.includes(format);
}
