import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { checks } from './support/workspace.js';

async function bundleForBrowser(contents, format: 'esm' | 'iife' = 'esm') {
  const options = {
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'silent',
    platform: 'browser',
    // Without this, the workspace's `paths` would lead to the sources.
    tsconfigRaw: '{}',
  } as const;
  const { outputFiles } = await build({ ...options, format, stdin: { contents, resolveDir: checks } });
  return outputFiles![0].text;
}

test.each([
  ["export { digGet } from '@dictkit/dict-manip'", 2000],
  ["export { digGet } from 'dictkit'", 2000],
  ["export * from '@dictkit/dict-manip'", 11_500],
  ["export { Obj } from '@dictkit/structures'", 3900],
  ["export { Obj } from 'dictkit'", 3900],
  // None of these may bring a parser that it does not use.
  ["export { listToStringList } from 'dictkit'", 500],
  ["export { stringifyJson } from 'dictkit'", 3600],
  ["export { jsonToXml } from 'dictkit'", 6000],
  ["export { jsonToCsv } from 'dictkit'", 19_500],
  ["export { csvToJson } from 'dictkit'", 78_000],
  ["export { xmlToJson } from 'dictkit'", 70_000],
])('%s bundles to at most %d bytes, minified and gzipped', async (source, ceiling) => {
  expect(gzipSync(await bundleForBrowser(source)).length).toBeLessThanOrEqual(ceiling);
});

const OTHER_FORMATS = {
  fflate: 'invalid zip data',
  numfmt: '#,##0.00',
  'js-yaml': 'tag:yaml.org',
  toml: 'Cannot redefine existing key',
};

test('csvToJson bundles nothing of workbooks, YAML or TOML', async () => {
  const found = async (name) => {
    const code = await bundleForBrowser(`export { ${name} } from 'dictkit'`);
    return Object.keys(OTHER_FORMATS).filter((library) => code.includes(OTHER_FORMATS[library]));
  };
  expect(await found('csvToJson')).toEqual([]);
  expect(await found('convertSource')).toEqual(Object.keys(OTHER_FORMATS));
});

test('in Node, the libraries for workbooks, YAML and TOML are loaded only for their formats', () => {
  const script = `
    const { convertSource } = require('dictkit');
    const libraries = ${JSON.stringify(Object.keys(OTHER_FORMATS))};
    const loaded = () => libraries.filter((name) => Object.keys(require.cache).some((path) => path.split(/[\\\\/]/).includes(name)));
    (async () => {
      for (const to of ['json', 'yaml', 'xlsx']) {
        await convertSource('a,b\\nx,y', { to }).next();
        console.log(loaded().join());
      }
    })();`;
  expect(String(execFileSync(process.execPath, ['-e', script], { cwd: checks }))).toBe(
    '\njs-yaml\nfflate,js-yaml\n',
  );
});

test("a browser's bundle has no code page tables", async () => {
  expect(await bundleForBrowser("export * from '@dictkit/converters'")).not.toContain('iconv');
});

test.each([
  ['module', "const { csvToJson } = await import('@dictkit/converters');"],
  ['commonjs', "const { csvToJson } = require('@dictkit/converters');"],
])('in Node, a %s program loads the libraries for encodings only when it needs them', (type, load) => {
  const script = `${load}
    const { cache } = process.getBuiltinModule('module').createRequire(process.cwd() + '/');
    const loaded = () => ['chardet', 'iconv-lite'].filter((name) => Object.keys(cache).join().includes(name));
    csvToJson(Buffer.from('a\\né'));
    const first = loaded();
    csvToJson(Buffer.from('a\\nRené', 'latin1'), { onWarning() {} });
    csvToJson(Buffer.from('a\\nb'), { encoding: 'big5' });
    console.log(JSON.stringify([first, loaded()]));`;
  const out = execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd: checks });
  expect(JSON.parse(String(out))).toEqual([[], ['chardet', 'iconv-lite']]);
});

test.each([
  ['@dictkit/dict-manip', "api.dig({ a: [5] }, 'a[0]')"],
  ['@dictkit/structures', 'new api.Obj({ a: 5 }).a'],
  ['@dictkit/converters', `api.csvToJson('a,b\\n5,"x ""y""\\nz"', { types: 'auto' })[0].a`],
  ['dictkit/converters/xlsx', 'api.xlsxToJson(api.jsonToXlsx([{ a: 5 }]))[0].a'],
  ['dictkit/converters/yaml', 'api.yamlToJson(api.jsonToYaml({ a: 5 })).a'],
  ['dictkit/converters/toml', 'api.tomlToJson(api.jsonToToml({ a: 5 })).a'],
  ['dictkit', `+api.xmlToJson(new TextEncoder().encode('<a>5</a>'), { compact: true }).a`],
])("%s bundles for a browser, and runs without Node's globals", async (name, five) => {
  const code = await bundleForBrowser(`import * as api from '${name}'; report(${five}, api);`, 'iife');
  let result;
  runInNewContext(code, {
    TextDecoder,
    TextEncoder,
    setTimeout,
    clearTimeout,
    report: (value) => (result = value),
  });
  expect(result).toBe(5);
});
