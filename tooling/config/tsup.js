import { readFileSync, writeFileSync } from 'node:fs';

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
