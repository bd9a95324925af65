import type { FormatWriter } from '../../../core/format.js';
import { inOrder } from '../../../core/key-order.js';
import type { IndentSetting } from '../../shared-settings.js';
import { createYamlWriter } from './write-yaml.js';

export const yamlWriter: FormatWriter<IndentSetting> = {
  rows: (settings, columns) => inOrder(columns, createYamlWriter(settings)),
  document: (value, settings) => [createYamlWriter(settings).document(value)],
};
