import { Option, type Command } from 'commander';
import { addFormatFlags, formatsFor } from './format-flags.js';
import { field, limit, paths, pivot, repeated, types, wholeNumber } from './values.js';

const namesOf = (side: 'read' | 'write'): string[] => formatsFor(side).map(({ name }) => name);

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function recordsFlag(): Option {
  return new Option('--records <path>', 'the path of the rows in a document, or its end (default: chosen)');
}

export function keyFieldFlag(): Option {
  return new Option('--key-field <name>', 'the column for the keys, where the rows are the values of a dict');
}

export function addOutputFlags(command: Command): Command {
  return command
    .option('-o, --output <file>', 'write this file, replacing it only on success')
    .addOption(choice('--to <format>', "output format; else by -o's extension, else json", namesOf('write')));
}

/** The flags that say which rows there are, the common ones first. */
export function addRowFlags(command: Command): Command {
  return command
    .optionsGroup('Rows:')
    .option(
      '--where <condition>',
      "keep the rows where, say, 'total>=100'; = != < <= > >= and ~ (contains); repeatable",
      repeated,
    )
    .option('--expand <path>', 'a row for each item of this list; repeatable', repeated)
    .option(
      '--pivot <path=k,v>',
      'a column for each name in this list of names (k) and values (v); repeatable',
      pivot,
    )
    .addOption(recordsFlag())
    .addOption(keyFieldFlag())
    .addOption(
      choice('--lists <how>', 'how separate lists combine; product unless given', [
        'product',
        'zip',
        'collect',
      ]),
    )
    .option('--no-keep-empty', 'no row where such a list is empty');
}

/** The flags that say what form the values of a column have. */
export function addFormFlags(command: Command): Command {
  return command
    .option('--join <text>', "join a list of scalars in a table's cell with this, instead of JSON")
    .option('--uniform', 'give a path one form in all rows, as a table does');
}

/** The flags that say what is written of the rows. */
export function addColumnFlags(command: Command): Command {
  command
    .option('--head <n>', 'only the first rows', wholeNumber)
    .optionsGroup('Columns:')
    .option(
      '--field <[name=]path>',
      'an output field; repeatable; [*] in the path gives a row for each list item',
      field,
    )
    .option('--drop <path,…>', 'leave these out; repeatable', paths)
    .option('--file-field <name>', "a first column with each row's file name")
    .option('--fields <map.json>', 'fields from a file: { "name": "path", … }')
    .option('--skip-null', 'in fields, null counts as absent');
  return addFormFlags(command);
}

export function addReadingFlags(command: Command): Command {
  command
    .optionsGroup('Types:')
    .option(
      '--types <auto|name=type,…>',
      'text, number, amount, date, boolean or json, by column or path; repeatable',
      types,
    )
    .addOption(choice('--decimal <char>', 'the decimal sign of numbers and amounts', ['.', ',']))
    .addOption(choice('--date-order <order>', 'for dates that do not show it', ['dmy', 'mdy', 'ymd']))
    .optionsGroup('Reading:')
    .addOption(choice('--from <format>', 'input format; else by extension, else by content', namesOf('read')))
    .option('--encoding <name>', 'such as windows-1251 (default: detected)')
    .option(
      '--limit <name=value>',
      'set maxDepth, maxEntityChars, maxRecordChars, maxColumns, maxInputBytes or maxMemoryBytes; repeatable',
      limit,
    )
    .option('--strict', 'make every warning an error');
  return addFormatFlags(command, 'read');
}
