import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core';
import { preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { Playground } from './playground.js';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const MISSING = 'Chromium is not on the PATH or in CHROMIUM_PATH';

const { PATH = '', CHROMIUM_PATH, DICTKIT_REQUIRE_CHROMIUM } = process.env;
const candidates = CHROMIUM_PATH
  ? [CHROMIUM_PATH]
  : PATH.split(delimiter).flatMap((folder) => [join(folder, 'chromium'), join(folder, 'chromium-browser')]);
const executablePath = candidates.find((path) => existsSync(path));

let server: PreviewServer | undefined;
let browser: Browser | undefined;

/** A suite that has the built page served on loopback, and a browser to open it in. */
export function describeInBrowser(title: string, tests: () => void) {
  const isSkipped = executablePath === undefined && DICTKIT_REQUIRE_CHROMIUM !== '1';
  if (isSkipped) process.stderr.write(`Skipping the playground's tests of ${title}: ${MISSING}.\n`);

  describe.skipIf(isSkipped)(title, { timeout: 180_000 }, () => {
    beforeAll(async () => {
      if (executablePath === undefined) throw new Error(`${MISSING}, and DICTKIT_REQUIRE_CHROMIUM is 1.`);
      const root = fileURLToPath(new URL('..', import.meta.url));
      // Below the top of the site, as it may be hosted.
      server = await preview({ root, base: '/tools/playground/', preview: { port: 0 }, logLevel: 'silent' });
      browser = await chromium.launch({ executablePath, args: FLAGS });
    }, 180_000);
    afterAll(async () => {
      await browser?.close();
      await server?.close();
    });
    tests();
  });
}

/** Opens the page for one test, which fails if the page throws. */
export async function openPlayground(options: BrowserContextOptions = {}) {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const context = await browser!.newContext({ permissions, ...options });
  context.setDefaultTimeout(90_000);
  const page = await context.newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server!.resolvedUrls!.local[0]!);
  const playground = new Playground(page);
  await playground.settled();
  return playground;
}
