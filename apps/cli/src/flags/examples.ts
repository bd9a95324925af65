/** What `--help` prints after the flags of each command. */
export const EXAMPLES = {
  dictkit: `
Examples:
  dictkit convert export.xlsx --to table --head 10
  dictkit inspect orders.xml
  dictkit convert orders.xml --expand items.item -o orders.csv
  dictkit get database.host settings.json
  dictkit merge defaults.json local.json

Run "dictkit <command> --help" for the flags of a command.
Exit status: 0 success, 1 bad input or a failed read or write, 2 wrong usage.`,

  convert: `
Examples:
  dictkit convert export.xlsx --to table --head 10
  dictkit convert bank.csv --types date=date,amount=amount -o bank.xlsx
  dictkit convert sales/*.csv --file-field month --where 'units>=10' -o all.csv
  dictkit convert orders.xml --expand items.item --drop note --to csv
  dictkit convert feed.xml.gz --field title --field link=link.href -o posts.csv
  cat events.jsonl | dictkit convert --to tsv

"dictkit inspect <file>" lists the paths that these flags take.`,

  inspect: `
Examples:
  dictkit inspect orders.xml
  dictkit inspect export.csv --types auto
  dictkit inspect feed.xml.gz --records feed.entry --json`,

  get: `
Examples:
  dictkit get database.host settings.json
  dictkit get 'orders.order[*].id' orders.xml
  dictkit get '[0].City' customers.csv

The exit status is 1 if nothing is at the path.`,

  merge: `
Examples:
  dictkit merge defaults.json local.json -o settings.json
  dictkit merge january.csv february.csv --arrays concat --to csv`,

  cache: `
Examples:
  dictkit cache stats .cache
  dictkit cache clear .cache --name fetchRates`,
};
