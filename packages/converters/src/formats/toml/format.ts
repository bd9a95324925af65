import type { Format } from '../../core/format.js';
import { ROOT } from '../shared-settings.js';

export const toml: Format<'toml'> = {
  name: 'toml',
  title: 'TOML',
  extensions: ['toml'],
  holds: 'document',
  read: { settings: [], load: async () => (await import('./read/read-toml.js')).tomlReader },
  write: {
    settings: [ROOT],
    memoryFactor: 2,
    load: async () => (await import('./write/source-writer.js')).tomlWriter,
  },
};
