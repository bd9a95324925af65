import type { Format } from '../../core/format.js';

export const table: Format<'table'> = {
  name: 'table',
  title: 'Text table',
  extensions: [],
  holds: 'table',
  write: { settings: [], load: async () => (await import('./table-writer.js')).tableWriter },
};
