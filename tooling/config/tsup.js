import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Rollup leaves `import()` in CommonJS, where Jest refuses it. A chunk of our own can be required. */
const requireChunks = {
  name: 'require-chunks',
  buildEnd({ writtenFiles }) {
    for (const { name } of writtenFiles.filter(({ name }) => name.endsWith('.cjs'))) {
      const code = readFileSync(name, 'utf8');
      const chunk = /\bimport\(('\.[^']*\.cjs')\)/g;
      writeFileSync(name, code.replace(chunk, 'Promise.resolve().then(() => require($1))'));
    }
  },
};

/**
 * tsup settings for a published package: ESM, CommonJS and types for each entry.
 * @param {string[] | Record<string, string>} entry
 */
export function library(entry) {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'node20',
    dts: true,
    clean: true,
    // Subpaths must share one copy of each class.
    splitting: true,
    // This has Rollup write the CommonJS chunks. Without it Sucrase does, which breaks `a ?? (yield b)`.
    treeshake: { moduleSideEffects: false },
    plugins: [requireChunks],
    removeNodeProtocol: false,
    // `#name` imports choose between a dependency's Node and browser builds when the user bundles.
    external: [/^#/],
  };
}

/** esbuild keeps together all that is reached through one index, and `--help` needs only the list of formats. */
const formatsAlone = {
  name: 'formats-alone',
  setup(build) {
    const path = fileURLToPath(
      new URL('../../packages/converters/src/formats/find-format.ts', import.meta.url),
    );
    build.onResolve({ filter: /^dictkit\/converters$/ }, ({ importer }) =>
      basename(importer) === 'format-flags.ts' ? { path } : undefined,
    );
  },
};

/**
 * tsup settings for the command. It has its own copy of the part of `converters` that it uses, cut into few files,
 * since it would otherwise spend longer on loading than on most inputs.
 * @param {string} folder
 */
export function command(folder) {
  // The two builds write to one folder at the same time, so neither may empty it.
  const entry = (name) => ({ ...library([`${folder}/src/${name}.ts`]), dts: false, clean: false });
  const bundled = { external: [], noExternal: [/converters/, /^#/], esbuildPlugins: [formatsAlone] };
  return [
    { ...entry('bin'), format: ['esm'] },
    { ...entry('main'), format: ['cjs'], ...bundled },
  ];
}
