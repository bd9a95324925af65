import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { printHeader, printRow } from '../report.js';

const IMPORTS = [
  ['{ digGet }', 'dictkit'],
  ['{ get }', 'es-toolkit/compat'],
  ['{ getProperty }', 'dot-prop'],
  ['{ Obj }', 'dictkit'],
  ['*', 'dictkit/dict-manip'],
  ['{ csvToJson }', 'dictkit'],
  ['{ xmlToJson }', 'dictkit'],
];

/** What an import adds to a browser bundle. The tests hold the ceilings. */
export async function bundles(): Promise<void> {
  printHeader('Bundle sizes', 'Import', 'From', 'Minified and gzipped');
  for (const [names, from] of IMPORTS) {
    const { outputFiles } = await build({
      stdin: {
        contents: `export ${names} from '${from}'`,
        resolveDir: fileURLToPath(new URL('.', import.meta.url)),
      },
      bundle: true,
      minify: true,
      write: false,
      format: 'esm',
      // Without this, the `paths` in tsconfig.json would lead to the sources.
      tsconfigRaw: '{}',
    });
    printRow(
      `\`${names}\``,
      `\`${from}\``,
      `${(gzipSync(outputFiles[0]!.contents).length / 1000).toFixed(2)} kB`,
    );
  }
}
