import { flagName, spell } from '@dictkit/flags';
import { Option, type Command } from 'commander';
import { listFormats, type FormatInfo, type SettingInfo } from 'dictkit/converters';
import { delimiter, names, wholeNumber } from './values.js';

type Side = 'read' | 'write';

const ARGUMENTS = {
  count: ['<n>', wholeNumber],
  delimiter: ['<char>', delimiter],
  names: ['<a,b,…>', names],
  text: ['<name>', String],
} as const;

/** The formats that can be read, or written. */
export function formatsFor(side: Side): FormatInfo[] {
  return listFormats().filter((format) => format[side]);
}

/** `['a', 'b', 'c']` is `a, b and c`. */
export function listed(words: readonly string[]): string {
  // `Intl.ListFormat` would add a tenth to the time that the command takes to start.
  return [words.slice(0, -1).join(', '), words.at(-1)].filter(Boolean).join(' and ');
}

function choiceFlag({ name, help, choices = [] }: SettingInfo): Option {
  const values = new Map(choices.map(({ value }) => [spell(value), value]));
  const flag = new Option(`${flagName(name)} <choice>`, help).choices([...values.keys()]);
  const check = flag.parseArg!;
  return flag.argParser((word) => values.get(check(word, word)));
}

function flagsOf(setting: SettingInfo): Option[] {
  const { name, type, help } = setting;
  const flag = flagName(name);
  if (type === 'choice') return [choiceFlag(setting)];
  if (type !== 'boolean') {
    const [argument, parse] = ARGUMENTS[type];
    return [new Option(`${flag} ${argument}`, help).argParser<never>(parse as never)];
  }
  const negated = flag.replace('--', '--no-');
  if (setting.default !== undefined) return [new Option(setting.default ? negated : flag, help)];
  return [new Option(flag, help), new Option(negated, `the opposite of ${flag}`)];
}

/** Adds a flag for each setting of the formats, under a heading that names the formats which share it. */
export function addFormatFlags(command: Command, side: Side): Command {
  const formats = formatsFor(side);
  for (const setting of new Set(formats.flatMap((format) => format[side]!.settings))) {
    const titles = formats
      .filter((format) => format[side]!.settings.includes(setting))
      .map(({ title }) => title);
    command.optionsGroup(`${side === 'read' ? 'Reading' : 'Writing'} ${listed(titles)}:`);
    for (const flag of flagsOf(setting)) command.addOption(flag);
  }
  return command;
}
