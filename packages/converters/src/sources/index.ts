export { chooseRows, type ChosenRows } from './survey/choose-rows.js';
export { convertSource } from './convert-source.js';
export { digSource } from './dig-source.js';
export type { TableSummary } from './survey/describe-choice.js';
export type { SummaryType } from './survey/path-node.js';
export type { FieldSummary } from './survey/summarize-fields.js';
export { formatOfName } from './open/format-of-name.js';
export { inspectSource, type SourceSummary } from './inspect-source.js';
export { mergeSources, type MergeSourcesSettings } from './merge-sources.js';
export { readSourceRows } from './read-source-rows.js';
export type {
  ConvertSettings,
  OutputSettings,
  RowCondition,
  RowSettings,
  SourceDetected,
  SourceField,
  SourceSettings,
} from './settings.js';
