import { expect, test } from 'vitest';
import { redisUrl } from './support/redis.js';
import { attempt } from './support/run.js';
import { project } from './support/workspace.js';

test('the pipeline totals the feed, and looks no rate up on its second run', async () => {
  const place = project();
  const pipeline = () => attempt(process.execPath, ['examples/pipeline.mjs'], place);
  const out = 'sku,qty,euros\nTEA-01,8,36.00\nMUG-07,1,12.00\nPOT-02,1,28.90\nTIN-03,2,6.50\n';
  expect(await pipeline()).toEqual({ status: 0, out, err: 'Looking up EUR\nLooking up NOK\n' });
  expect(await pipeline()).toEqual({ status: 0, out, err: '' });
});

test('three processes that share a cache compute its result once', async (context) => {
  const { cwd, env } = project();
  const REDIS_URL = await redisUrl(context);
  expect(
    await attempt(process.execPath, ['examples/shared-cache.mjs'], { cwd, env: { ...env, REDIS_URL } }),
  ).toEqual({
    status: 0,
    out: 'Totals: 48250, 48250, 48250\nComputed by 1 of 3 processes.\n',
    err: '',
  });
});
