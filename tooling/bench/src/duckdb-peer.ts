// Converts a file with DuckDB, on all cores and with every column as text: `node duckdb-peer.js INPUT FORMAT [COLUMN…]`.
import { DuckDBInstance } from '@duckdb/node-api';

const [input, to, ...columns] = process.argv.slice(2) as [string, string, ...string[]];

const file = `'${input.replaceAll("'", "''")}'`;
const rows = input.endsWith('.jsonl') ? `read_ndjson(${file})` : `read_csv(${file}, all_varchar = true)`;
const format = to === 'jsonl' ? 'json' : 'csv';

const database = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
const connection = await database.connect();
await connection.run(
  `COPY (SELECT ${columns.join() || '*'} FROM ${rows}) TO '/dev/stdout' (FORMAT ${format})`,
);
