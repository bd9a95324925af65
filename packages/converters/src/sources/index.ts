export { chooseRows, type ChosenRows } from './survey/choose-rows.js';
export { convertSource } from './convert-source.js';
export { digSource } from './dig-source.js';
export type { FieldSummary, SummaryType } from './survey/field-summarizer.js';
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
