import type { Format, SettingInfo } from '../../core/format.js';
import { joinMessages, say, setting, type Message } from '../../core/message.js';
import { warnOfUnknownOptions, type OptionNames } from '../../core/option-names.js';
import type { Warn } from '../../core/warnings.js';
import { FORMATS } from '../../formats/index.js';
import { GRID_SETTINGS } from '../../grid/settings.js';
import type { BytesSetting, ConvertSettings } from '../settings.js';

type Side = 'read' | 'write';

/** The settings that belong to no format. One set of settings may serve all the functions of sources. */
const GENERAL_SETTINGS: Partial<OptionNames<ConvertSettings & BytesSetting>> = {
  from: true,
  to: true,
  records: true,
  keyField: true,
  uniform: true,
  join: true,
  fields: true,
  lists: true,
  expand: true,
  pivot: true,
  types: true,
  decimal: true,
  dateOrder: true,
  where: true,
  drop: true,
  head: true,
  fileField: true,
  keepEmpty: true,
  skipNull: true,
  exact: true,
  asBytes: true,
  onNote: true,
};

function settingsOfAllFormats(side: Side): SettingInfo[] {
  return [...new Set(FORMATS.flatMap((format) => format[side]?.settings ?? []))];
}

/** Warns of misspelt settings. `own` names those that only the calling function takes. */
export function warnOfUnknownSettings(settings: object, warn: Warn, own: object = {}): void {
  const ofFormats = [...settingsOfAllFormats('read'), ...settingsOfAllFormats('write')];
  warnOfUnknownOptions(
    settings,
    warn,
    GENERAL_SETTINGS,
    own,
    Object.fromEntries(ofFormats.map(({ name }) => [name, true])),
  );
}

function unusedIn(
  formats: readonly Format[],
  side: Side,
  settings: ConvertSettings,
  alsoUsed: readonly SettingInfo[] = [],
): Message[] {
  const used = new Set(
    [...formats.flatMap((format) => format[side]!.settings), ...alsoUsed].map(({ name }) => name),
  );
  const titles = [...new Set(formats.map(({ title }) => title))].join(' and ');
  const names = settingsOfAllFormats(side)
    .filter(
      ({ name, isCosmetic, default: usual }) =>
        !used.has(name) && !isCosmetic && ![undefined, usual].includes(Reflect.get(settings, name)),
    )
    .map(({ name }) => [setting(name)]);
  if (names.length === 0) return [];
  const verb = names.length > 1 ? 'do' : 'does';
  return [
    say`With ${titles} ${side === 'read' ? 'input' : 'output'}, ${joinMessages(names, ' and ')} ${verb} nothing.`,
  ];
}

/** Settings that do nothing without one of some others. */
const NEEDS = {
  decimal: ['types', 'where'],
  dateOrder: ['types'],
  lists: ['fields', 'expand'],
  keepEmpty: ['fields', 'expand'],
  skipNull: ['fields'],
} as const;

/** Warns of settings that do nothing, such as `bom` for XML output. Without `to`, only those of reading count. */
export function warnOfUnusedSettings(
  settings: ConvertSettings,
  warn: Warn,
  from: readonly Format[],
  to?: Format,
): void {
  // A document has a use for the settings of a table too, if its rows turn out to be lists of cells.
  const sentences = unusedIn(from, 'read', settings, !to || to.holds === 'table' ? GRID_SETTINGS : []);
  for (const [name, needs] of Object.entries(NEEDS)) {
    const isChanged = ![undefined, name === 'keepEmpty'].includes(Reflect.get(settings, name));
    if (isChanged && needs.every((needed) => settings[needed] === undefined)) {
      sentences.push(say`Without ${setting(needs[0])}, ${setting(name)} does nothing.`);
    }
  }
  if (to && to.holds !== 'table' && settings.join !== undefined)
    sentences.push(say`With ${to.title} output, a list stays a list, so ${setting('join')} does nothing.`);
  if (to) sentences.push(...unusedIn([to], 'write', settings));
  if (sentences.length > 0) warn('SETTING_UNUSED', joinMessages(sentences, ' '));
}
