import type { Format } from '../../core/format.js';
import { INDENT } from '../shared-settings.js';
import { isJsonList, sniffJson } from './recognise.js';

export const json: Format<'json'> = {
  name: 'json',
  title: 'JSON',
  extensions: ['json', 'json5', 'jsonc', 'geojson', 'topojson'],
  holds: 'document',
  read: {
    settings: [],
    recognises: (text) => sniffJson(text) === 'json',
    layoutOf: (text) => ({ isList: isJsonList('json', text) }),
    needsSample: true,
    load: async () => (await import('./read/source-reader.js')).jsonReader,
  },
  write: { settings: [INDENT], load: async () => (await import('./write/source-writer.js')).jsonWriter },
};

export const jsonl: Format<'jsonl'> = {
  name: 'jsonl',
  title: 'JSON Lines',
  extensions: ['jsonl', 'ndjson', 'ldjson', 'jsonlines'],
  holds: 'records',
  read: {
    settings: [],
    recognises: (text) => sniffJson(text) === 'jsonl',
    layoutOf(text, warn) {
      if (isJsonList('jsonl', text)) return { isList: true };
      warn('JSON_LAYOUT', 'The input is not JSON Lines, so it was read as JSON.', 1);
      return { isList: false, actually: json };
    },
    load: async () => (await import('./read/source-reader.js')).jsonlReader,
  },
  write: { settings: [], load: async () => (await import('./write/source-writer.js')).jsonlWriter },
};
