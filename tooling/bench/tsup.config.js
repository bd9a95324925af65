// Every package stays external, so that what is timed is what users install.
export default {
  entry: ['src/main.ts', 'src/worker.ts', 'src/duckdb-peer.ts', 'src/exceljs-peer.ts'],
  format: 'esm',
  target: 'node20',
  clean: true,
  splitting: false,
  removeNodeProtocol: false,
  external: [/^[^./]/],
};
