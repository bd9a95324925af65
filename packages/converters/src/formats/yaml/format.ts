import type { Format } from '../../core/format.js';
import { INDENT } from '../shared-settings.js';

export const yaml: Format<'yaml'> = {
  name: 'yaml',
  title: 'YAML',
  extensions: ['yaml', 'yml'],
  holds: 'document',
  read: {
    settings: [],
    isNullWhenEmpty: true,
    load: async () => (await import('./read/source-reader.js')).yamlReader,
  },
  write: {
    settings: [INDENT],
    memoryFactor: 6,
    load: async () => (await import('./write/source-writer.js')).yamlWriter,
  },
};
