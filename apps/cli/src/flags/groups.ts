import { Option, type Command } from 'commander';
import { delimiter, field, limit, names, types, wholeNumber } from './values.js';

const FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'xml'];

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function recordsFlag(): Option {
  return new Option('--records <path>', 'where the rows are in JSON or XML; large XML needs it to stream');
}

export function outputFileFlags(): Option[] {
  return [
    new Option('-o, --output <file>', 'write this file, replacing it only on success'),
    choice('--to <format>', "output format; else by -o's extension, else json", FORMATS),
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
  return command
    .optionsGroup('Reading:')
    .addOption(choice('--from <format>', 'input format; else by extension, else by content', FORMATS))
    .option('--encoding <name>', 'such as windows-1251 (default: detected)')
    .option('--trim', 'drop spaces around values (default for CSV)')
    .option('--no-trim', 'keep spaces around values (default for XML)')
    .option(
      '--limit <name=value>',
      'set maxDepth, maxEntityChars, maxRecordChars or maxInputBytes; repeatable',
      limit,
    )
    .option('--strict', 'make every warning an error')
    .optionsGroup('Reading CSV and TSV:')
    .option('--delimiter <char>', 'a character, or "tab" (default: detected)', delimiter)
    .option('--skip-rows <n>', 'rows above the header (default: detected)', wholeNumber)
    .option('--columns <a,b,…>', 'column names for a file without a header', names)
    .option(
      '--types <auto|name=type,…>',
      'read columns as number, boolean or json (default: all text)',
      types,
    )
    .addOption(choice('--decimal <char>', 'decimal mark for --types', ['.', ',']))
    .option('--nested', 'turn a.b headers into nested values')
    .optionsGroup('Reading XML:')
    .addOption(
      choice('--xml <mode>', 'shape of elements; compact unless given', [
        'compact',
        'full',
        'sans-attributes',
      ]),
    )
    .option('--always-list <tag,…>', 'tags that are lists even when there is one; repeatable', names)
    .option('--strip-namespaces', 'drop prefixes such as atom: from names');
}

export function addOutputFlags(command: Command): Command {
  return command
    .optionsGroup('Writing CSV and TSV:')
    .option('--out-delimiter <char>', 'a character, or "tab"', delimiter)
    .addOption(choice('--newline <end>', 'line end; lf unless given', ['lf', 'crlf']))
    .option('--bom', 'start with a byte-order mark, which Excel needs to read UTF-8')
    .option('--no-escape-formulas', "put no ' before cells that a spreadsheet would run")
    .optionsGroup('Writing JSON and XML:')
    .option('--indent <n>', 'spaces for each level; 0 for one line (default: 2)', wholeNumber)
    .option('--root <name>', 'XML element around everything (default: rows, or root around several keys)')
    .option('--item <name>', 'XML element of each row (default: row)')
    .option('--declaration', 'start XML with <?xml …?>');
}
