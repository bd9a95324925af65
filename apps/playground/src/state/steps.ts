import type { CsvColumnType, NamedSetting, RowSettings } from 'dictkit/converters';

export type TypeName = Extract<CsvColumnType, string>;

/** Something that the user asked for at the head of a column. There is one of each kind for a path. */
export type Step = { path: string } & (
  | { kind: 'expand' }
  | { kind: 'pivot'; keys: readonly [name: string, value: string] }
  | { kind: 'type'; type: TypeName }
  | { kind: 'filter'; text: string }
);

export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;

/** A column stays the same when its list is expanded, though its path loses a `[*]`. */
export function isSamePath(a: string, b: string): boolean {
  return a.replaceAll('[*]', '') === b.replaceAll('[*]', '');
}

export function findStep<Kind extends Step['kind']>(
  steps: readonly Step[],
  kind: Kind,
  path: string,
): StepOf<Kind> | undefined {
  return steps.find((step): step is StepOf<Kind> => step.kind === kind && isSamePath(step.path, path));
}

/** Text without an operator is looked for within the cells. */
function conditionOf({ path, text }: StepOf<'filter'>): string {
  const key = /^[^[]*[=<>~!]/.test(path) && !path.includes('.') ? `[${JSON.stringify(path)}]` : path;
  return `${key}${/^(?:[=<>~]|!=)/.test(text) ? '' : '~'}${text}`;
}

export function settingsOfSteps(
  steps: readonly Step[],
): Pick<RowSettings, 'expand' | 'pivot' | 'types' | 'where'> {
  const all = <Kind extends Step['kind']>(kind: Kind): StepOf<Kind>[] =>
    steps.filter((step): step is StepOf<Kind> => step.kind === kind);
  const [pivots, lists, types, filters] = [all('pivot'), all('expand'), all('type'), all('filter')];
  return {
    ...(pivots.length > 0 && { pivot: Object.fromEntries(pivots.map(({ path, keys }) => [path, keys])) }),
    ...(lists.length > 0 && { expand: lists.map(({ path }) => path) }),
    ...(types.length > 0 && { types: Object.fromEntries(types.map(({ path, type }) => [path, type])) }),
    ...(filters.length > 0 && { where: filters.map(conditionOf) }),
  };
}

/** The steps that a message's remedy stands for. A setting that has a control gives none. */
export function stepsOfRemedy({ name, value }: NamedSetting): Step[] {
  if (typeof value !== 'object' || value === null) return [];
  if (name === 'expand') return (value as string[]).map((path) => ({ kind: 'expand', path }));
  if (name === 'pivot') return Object.entries(value).map(([path, keys]) => ({ kind: 'pivot', path, keys }));
  return name === 'types' ? Object.entries(value).map(([path, type]) => ({ kind: 'type', path, type })) : [];
}

export function describeStep(step: Step): string {
  switch (step.kind) {
    case 'expand':
      return `a row for each ${step.path}`;
    case 'pivot':
      return `${step.path} as columns`;
    case 'type':
      return `${step.path} as ${step.type}`;
    case 'filter':
      return conditionOf(step);
  }
}
