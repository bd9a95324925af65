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
    removeNodeProtocol: false,
    // `#name` imports choose between a dependency's Node and browser builds when the user bundles.
    external: [/^#/],
  };
}
