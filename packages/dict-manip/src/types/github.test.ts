import { expect, test } from 'vitest';
import { check } from '../../test/editor.js';

const GITHUB = `
  import type { components } from '@octokit/openapi-types';
  type Pull = components['schemas']['pull-request'];
  declare const pull: Pull;
  declare const issues: components['schemas']['issue'][];`;

test.each([
  [
    'reading',
    `const login: string = dig(pull, 'base.repo.owner.login');
     const due: string | null = digGet(pull, 'milestone.due_on', null);
     const colors: string[] = digAll(pull, 'labels[name=bug].color');
     const numbers: number[] = digAll(issues, '[user.login=ada].number');`,
  ],
  [
    'changing',
    `const changed: Pull[] = [
       setIn(pull, 'state', 'closed'),
       updateIn(pull, 'labels[*].name', (name) => name.trim()),
       removeIn(pull, 'labels[name=bug]'),
     ];
     const small: { title: string; labels: { name: string }[] } = pickPaths(pull, 'title', 'labels[*].name');
     // @ts-expect-error
     removeIn(pull, 'base.repo.owner').base.repo.owner;
     // @ts-expect-error
     setIn(pull, 'state', 'merged');`,
  ],
  [
    'merging',
    `const name: string = unionCopy(pull, { base: { ref: 'next' } }).base.repo.name;
     const ref: string = unionAll([pull, undefined, { base: { ref: undefined } }], { skipUndefined: true }).base.ref;`,
  ],
  [
    'reshaping',
    `const rows: { merged: Date | 'no'; label?: string; people: { login: string }[] }[] = reshaperOf<Pull>()({
       merged: { from: 'merged_at', skipNull: true, default: 'no', transformer: (text) => new Date(text) },
       label: 'labels[*].name',
       people: { each: 'assignees[*]', fields: { login: 'login' } },
     })(pull);
     // @ts-expect-error
     reshaperOf<Pull>()({ merged: { from: 'merged_at', transformer: (text: string) => text } });`,
  ],
])("%s GitHub's types is exact, and costs the compiler little", (_, code) => {
  const { errors, instantiations } = check(GITHUB + code);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(100_000);
});

test('the error for a misspelt key among a hundred is short', () => {
  const { errors } = check(`${GITHUB} dig(pull, 'base.repo.onwer.login');`);
  expect(errors).toEqual([expect.stringMatching(/NoSuchKey<"onwer", "base\.repo\.\w+" \|/)]);
  expect(errors[0].length).toBeLessThan(500);
});
