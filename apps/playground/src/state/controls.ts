import {
  listFormats,
  type ConvertSettings,
  type FormatName,
  type Limits,
  type SettingInfo,
} from 'dictkit/converters';

type Side = 'read' | 'write';

const FORMATS = listFormats();
const TABLES = FORMATS.filter(({ holds }) => holds === 'table').map(({ name }) => name);
const NOT_TABLES = FORMATS.map(({ name }) => name).filter((name) => !TABLES.includes(name));

/** The titles of the formats that can be read, or written, by name. */
export function formatTitles(side: Side): Record<string, string> {
  return Object.fromEntries(FORMATS.filter((format) => format[side]).map(({ name, title }) => [name, title]));
}

/** The input's name with the output's extension, unless that would be the input's name. */
export function outputName(inputName: string, to: FormatName | undefined): string {
  const extension = FORMATS.find(({ name }) => name === to)?.extensions[0] ?? 'txt';
  const stem = inputName.replace(/(?<=.)(\.[^.]*)?(\.gz)?$/i, '');
  const name = `${stem}.${extension}`;
  return name.toLowerCase() === inputName.toLowerCase() ? `${stem}-converted.${extension}` : name;
}

export function isBinary(format: FormatName | undefined): boolean {
  return FORMATS.some(({ name, isBinary }) => name === format && isBinary);
}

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
  formats?: readonly FormatName[];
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

const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1254',
  'windows-1257',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];
const LIMIT = { group: 'limits', unset: 'Default', parse: wholeNumber } as const;

function inputFor({
  type,
  choices = [],
  default: usual,
}: SettingInfo): Pick<Control, 'options' | 'suggestions' | 'parse'> {
  const others = (all: string[][]): Record<string, string> =>
    Object.fromEntries(all.filter(([value]) => value !== String(usual)));
  switch (type) {
    case 'boolean':
      return {
        options: others([
          ['true', 'Yes'],
          ['false', usual ? 'Off' : 'No'],
        ]),
        parse: isTrue,
      };
    case 'choice':
      return { options: others(choices.map(({ value, label }) => [value, label])) };
    case 'count':
      return { parse: wholeNumber };
    case 'delimiter':
      return {
        suggestions: [',', ';', 'tab', '|'],
        parse: (text) => (/^(tab|\\t)$/i.test(text) ? '\t' : text),
      };
    case 'names':
      return { parse: names };
    case 'text':
      return {};
  }
}

/** A control for each setting of the formats. */
function formatControls(side: Side): Control[] {
  return [...new Set(FORMATS.flatMap((format) => format[side]?.settings ?? []))].map((setting) => ({
    name: setting.name as SettingName,
    label: setting.label,
    unset: setting.unset,
    group: side === 'read' ? 'reading' : 'writing',
    formats: FORMATS.filter((format) => format[side]?.settings.includes(setting)).map(({ name }) => name),
    ...inputFor(setting),
  }));
}

export const CONTROLS: readonly Control[] = [
  { name: 'from', label: 'Input format', group: 'reading', unset: 'Detect', options: formatTitles('read') },
  { name: 'encoding', label: 'Encoding', group: 'reading', unset: 'Detect', suggestions: ENCODINGS },
  ...formatControls('read'),
  { name: 'types', label: 'Types', group: 'reading', unset: 'As they are', options: { auto: 'Detect' } },
  {
    name: 'decimal',
    label: 'Decimal sign',
    group: 'reading',
    unset: 'Not given',
    options: { '.': 'Point', ',': 'Comma' },
  },
  {
    name: 'dateOrder',
    label: 'Date order',
    group: 'reading',
    unset: 'Detect',
    options: { dmy: 'Day, month, year', mdy: 'Month, day, year', ymd: 'Year, month, day' },
  },
  { name: 'keyField', label: 'Column for keys', group: 'reading', formats: NOT_TABLES, unset: 'If needed' },

  { name: 'limits.maxDepth', label: 'Depth limit', ...LIMIT },
  { name: 'limits.maxEntityChars', label: 'Entity limit', ...LIMIT },
  { name: 'limits.maxRecordChars', label: 'Record limit', ...LIMIT },
  { name: 'limits.maxColumns', label: 'Column limit', ...LIMIT },
  { name: 'limits.maxInputBytes', label: 'Size limit', ...LIMIT },

  {
    name: 'records',
    label: 'Rows at',
    group: 'rows',
    formats: NOT_TABLES,
    unset: 'Detect',
  },
  {
    name: 'lists',
    label: 'Lists',
    group: 'mapping',
    unset: 'A row for each combination',
    options: { zip: 'Zip: pair items by position', collect: 'Collect: keep them as lists' },
  },

  { name: 'head', label: 'First rows only', group: 'writing', unset: 'All rows', parse: wholeNumber },
  { name: 'join', label: 'Join lists with', group: 'writing', formats: TABLES, unset: 'Lists are JSON' },
  {
    name: 'uniform',
    label: 'One form for a field',
    group: 'writing',
    formats: NOT_TABLES,
    unset: 'No',
    options: { true: 'Yes' },
    parse: isTrue,
  },
  ...formatControls('write'),
];

export function controlFor(name: string): Control | undefined {
  return CONTROLS.find((control) => control.name === name);
}

/** What a control shows for a value. A menu lacks the default, for which it is left empty. */
export function textFor({ options }: Control, value: unknown): string {
  const text = Array.isArray(value) ? value.join(', ') : String(value);
  if (options) return Object.hasOwn(options, text) ? text : '';
  return text === '\t' ? 'tab' : text;
}

/** Whether a control changes which rows are read, and not only what is made of them. */
export function affectsRows({ group }: Control): boolean {
  return group !== 'mapping' && group !== 'writing';
}

/** Every control suits a format that is not known. */
export function suits({ formats }: Control, format: FormatName | undefined): boolean {
  return format === undefined || formats === undefined || formats.includes(format);
}
