import { Option, type Command } from 'commander';
import { addFormatFlags, formatsFor } from './format-flags.js';
import { field, limit } from './values.js';

const namesOf = (side: 'read' | 'write'): string[] => formatsFor(side).map(({ name }) => name);

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function recordsFlag(): Option {
  return new Option('--records <path>', 'where the rows are in JSON or XML; large XML needs it to stream');
}

export function outputFileFlags(): Option[] {
  return [
    new Option('-o, --output <file>', 'write this file, replacing it only on success'),
    choice('--to <format>', "output format; else by -o's extension, else json", namesOf('write')),
  ];
}

export function addRowFlags(command: Command): Command {
  const lists = ['product', 'zip', 'collect'];
  return command
    .optionsGroup('Rows and fields:')
    .addOption(recordsFlag())
    .option(
      '--field <name=path>',
      'an output field; repeatable; [*] in the path gives a row for each list item',
      field,
    )
    .option('--fields <map.json>', 'fields from a file: { "name": "path", … }')
    .addOption(
      choice('--lists <how>', 'how fields from separate lists combine; product unless given', lists),
    );
}

export function addReadingFlags(command: Command): Command {
  command
    .optionsGroup('Reading:')
    .addOption(choice('--from <format>', 'input format; else by extension, else by content', namesOf('read')))
    .option('--encoding <name>', 'such as windows-1251 (default: detected)')
    .option(
      '--limit <name=value>',
      'set maxDepth, maxEntityChars, maxRecordChars or maxInputBytes; repeatable',
      limit,
    )
    .option('--strict', 'make every warning an error');
  return addFormatFlags(command, 'read');
}
