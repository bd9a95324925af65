import { library } from '@dictkit/config/tsup';

// A bundler drops whole files, but cannot tell that importing a dependency such as saxes does nothing,
// or that building a table of settings does. So these are entries too, which puts the code that needs each
// dependency or table in a chunk of its own.
const splitOff = [
  'src/text/decode-input.ts',
  'src/grid/column-types.ts',
  'src/formats/index.ts',
  'src/formats/csv/csv-to-json.ts',
  'src/formats/csv/json-to-csv.ts',
  'src/formats/json/json-to-jsonl.ts',
  'src/formats/json/list-to-string-list.ts',
  'src/formats/json/stringify-json.ts',
  'src/formats/json/index.ts',
  'src/formats/xml/json-to-xml.ts',
  'src/formats/xml/xml-to-json.ts',
  'src/sources/index.ts',
  'src/streams/read-records.ts',
  'src/streams/write-records.ts',
];

const entry = ['src/index.ts', 'src/xlsx.ts', 'src/yaml.ts', 'src/toml.ts'];

export default { ...library([...entry, ...splitOff]), dts: { entry } };
