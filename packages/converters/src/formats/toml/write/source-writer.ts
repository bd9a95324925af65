import type { FormatWriter } from '../../../core/format.js';
import { inOrder } from '../../../core/key-order.js';
import type { TomlWriteOptions } from '../options.js';
import { createTomlWriter } from './write-toml.js';

export const tomlWriter: FormatWriter<TomlWriteOptions> = {
  rows: (settings, columns, warn) => inOrder(columns, createTomlWriter(settings, warn)),
  document: (value, settings, warn) => [createTomlWriter(settings, warn).document(value)],
};
