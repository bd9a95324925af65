import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { Mocker } from '../index.js';

test('an unknown member does nothing, and is no key', () => {
  const mock = new Mocker({ attributes: { on: false, none: undefined } });
  expect([mock.send(1), typeof new mock.Client(), mock.on, mock.none]).toEqual([
    undefined,
    'object',
    false,
    undefined,
  ]);
  expect(Object.keys(mock)).toEqual(['on', 'none']);
});

test('what is set can be read back, and shows nowhere else', () => {
  const mock = new Mocker();
  mock.level = 1;
  mock.log.level = 2;
  mock.__proto__.level = 3;
  expect([mock.level, mock.log.level, mock.__proto__.level]).toEqual([1, 2, 3]);
  expect([new Mocker().log.level, 'level' in new Mocker()]).toEqual([undefined, false]);
  mock.__proto__ = 4;
  expect([mock.__proto__, mock instanceof Mocker]).toEqual([4, true]);
});

test('can be awaited and written as JSON', async () => {
  const mock = new Mocker({ attributes: { a: 1 } });
  expect(await mock).toBe(mock);
  expect(JSON.stringify(mock)).toBe('{"a":1}');
});

test('modules are nested stand-ins', () => {
  const mock = new Mocker({ modules: ['a'] })
    .addMockModules('b', 'c')
    .addMockModule('d')
    .addMockModule('e', 0);
  expect([mock.a, mock.b, mock.c, mock.d].map((module) => module instanceof Mocker)).toEqual(
    Array(4).fill(true),
  );
  expect([mock.e, mock.a.run()]).toEqual([0, undefined]);
  expect(() => new Mocker({ modules: 'a' as never })).toThrow('a list of names');
});

test.each<[string, (modules) => Mocker]>([
  ['the constructor', (modules) => new Mocker({ modules })],
  ['addMockModules', (modules) => new Mocker().addMockModules('other', modules)],
  ['a mock instance', (modules) => Mocker.makeMockClass('A', { modules })],
  ['a mock class', (modules) => Mocker.makeMockClass('A', { modules, instance: false }) as never],
])('%s takes modules as a dict of name to members', (_, make) => {
  const members = { port: 80, limits: { open: 2 } };
  const { http, bare, clock } = make({ http: members, bare: null, clock: Date });
  http.port += 1;
  expect([http.port, members.port, http.limits, http.listen()]).toEqual([81, 80, { open: 2 }, undefined]);
  expect([`${http}`, `${bare}`, clock]).toEqual(['[Module: http]', '[Module: bare]', Date]);
  expect(() => make([1])).toThrow("Expected a module's name, or a dict of name to members, but got 1.");
});

test('makeMockClass gives an instance or the class', () => {
  const attributes = { name: 'main', port: 1 };
  const Client = Mocker.makeMockClass('Client', { instance: false, attributes });
  expect([Client.name, Client.port, new Client('url').name, new Client().open()]).toEqual([
    'Client',
    1,
    'main',
    undefined,
  ]);
  expect(inspect(Mocker.makeMockClass('Client', { attributes }))).toBe("Client { name: 'main', port: 1 }");
});

test('makeMockModule prints as that module', () => {
  const module = Mocker.makeMockModule('@scope/name', { version: 2 });
  expect([`${module}`, inspect(module), module.version]).toEqual([
    '[Module: @scope/name]',
    '[Module: @scope/name]',
    2,
  ]);
});
