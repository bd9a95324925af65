import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { Obj, ObjAttributeError } from '../index.js';

const data = () => ({ n: 1, db: { port: 1 }, hosts: [{ name: 'a' }] });

test.each([
  ['o.extra = 1', 'set extra', ['extra']],
  ['o.db.prot', 'read db.prot', ['db', 'prot']],
  ['o.toString', 'read toString', ['toString']],
  ['delete o.db.port', 'delete db.port', ['db', 'port']],
  ['o.db = { port: 2 }', 'set db', ['db']],
  ['o.hosts[0]["a.b"] = 1', 'set hosts[0]["a.b"]', ['hosts', 0, 'a.b']],
  ['earlier.deeper.x = 1', 'set db.later', ['db', 'later']],
  ['o.update.id = 1', 'set update', ['update']],
  ['o.update({ n: 2, db: { port: 2, host: 1 } })', 'set db.host', ['db', 'host']],
  ['Object.defineProperty(o, "z", { value: 1 })', 'set z', ['z']],
])('%s is refused in sloppy mode, and changes nothing', (code, message, path) => {
  const o = new Obj(data());
  const earlier = o.db.later;
  o.harden();
  const run = () => runInNewContext(code, { o, earlier });
  expect(run).toThrow(ObjAttributeError);
  expect(run).toThrow(`Cannot ${message}:`);
  expect(run).toThrow(expect.objectContaining({ name: 'ObjAttributeError', code: 'HARDENED', path }));
  expect(o).toEqual(data());
});

test('values and lists can still change', () => {
  const obj = new Obj(data()).harden();
  obj.n++;
  obj.update({ db: { port: 2 } }).hosts.push('b');
  expect(obj).toEqual({ n: 2, db: { port: 2 }, hosts: [{ name: 'a' }, 'b'] });
});

test('dicts that come in as new values are hardened too', () => {
  const obj = new Obj(data()).harden();
  obj.n = { m: 1 };
  obj.hosts = [{}];
  expect([obj.n.isHardened, obj.hosts[0].isHardened]).toEqual([true, true]);
});

test('it reaches through cycles, and neither upwards nor into copies', () => {
  const obj = new Obj(data());
  obj.db.self = obj.db;
  obj.db.harden();
  expect([obj.isHardened, obj.db.isHardened, new Obj(obj).db.isHardened]).toEqual([false, true, false]);
});

test.each<[(obj) => unknown, string, string?]>([
  [(obj) => obj.db.prot, 'its keys are fixed. Did you mean "port"?', 'port'],
  [(obj) => (obj.Host = 1), 'Did you mean "hosts"?', 'hosts'],
  [(obj) => obj.colour, 'Test with `in` first.'],
  [(obj) => (obj.m = 1), 'a copy: new Obj(hardened).'],
  [(obj) => delete obj.n, 'a copy: new Obj(hardened).'],
  [(obj) => (obj.db = {}), 'a copy: new Obj(hardened).'],
])('the advice for %s fits what was tried', (use, advice, nearestKey) => {
  const run = () => use(new Obj(data()).harden());
  expect(run).toThrow(advice);
  expect(run).toThrow(expect.objectContaining({ nearestKey }));
});
