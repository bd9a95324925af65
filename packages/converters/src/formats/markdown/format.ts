import type { Format } from '../../core/format.js';

export const markdown: Format<'markdown'> = {
  name: 'markdown',
  title: 'Markdown',
  extensions: ['md', 'markdown'],
  holds: 'table',
  write: { settings: [], load: async () => (await import('./markdown-writer.js')).markdownWriter },
};
