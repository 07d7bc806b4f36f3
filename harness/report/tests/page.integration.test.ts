import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { launchChromium, seriousViolations } from '../../cli/tests/chromium.js';
import { renderBadge, renderHtml, renderJunit, type Results } from '../index.js';
import { blankPng, resultsOf, ruleOf, runOf, scratchFolder, unrulyResults, vectorFile } from './samples.js';

const RULES = Array.from({ length: 12 }, (_, index) => ruleOf(`ppu.rule-${index}`, 'roms/ppu/*'));
const PHONE = { viewport: { width: 360, height: 740 } };

function sample(): Results {
  const good = runOf('good', 'roms', {
    'ppu/window (DMG)': 'pass',
    same: 'pass',
    skipped: 'pass',
    both: 'fail',
  });
  const bad = runOf('bad', 'roms', {
    'ppu/window (DMG)': 'fail',
    same: 'pass',
    skipped: 'skip',
    both: 'fail',
  });
  const [expected, actual, difference] = [0, 90, 255].map((shade) => blankPng(256, 240, shade));
  bad.tests[0].screen = { expected, actual, difference };
  const daa = vectorFile(0x27, 9);
  daa.vectors!.failures = [{ name: '27 0001', message: 'H is set' }];
  const published = { source: 'X', date: '2026-03-21' };
  const vectors = { emulator: 'bad', suite: 'cpu', tests: [daa, vectorFile(0xcb00, 10)] };
  return resultsOf(good, bad, vectors, runOf('peer', 'roms', { same: 'fail' }, { published }));
}

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** Opens the report from a file. The test fails if the page logs an error or asks for anything else. */
async function open(results: Results, options: BrowserContextOptions = {}): Promise<Page> {
  const file = join(scratchFolder(), 'report.html');
  writeFileSync(file, renderHtml(results, { rules: RULES }));
  const page = await browser.newPage(options);
  page.setDefaultTimeout(20_000);
  const url = pathToFileURL(file).href;
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(url) || problems.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url);
  return page;
}

const listed = (page: Page) => page.locator('#matrix tbody th > a').allTextContents();

it('filters the matrix', async () => {
  const page = await open(sample());
  expect(await listed(page)).toHaveLength(6);
  await page.getByLabel('Only differences').check();
  expect(await listed(page)).toEqual(['ppu/window (DMG)', 'same']);
  await page.getByLabel('Published columns').uncheck();
  expect(await listed(page)).toEqual(['ppu/window (DMG)']);
  await page.getByLabel('Only differences').uncheck();
  await page.getByLabel('Only failures').check();
  expect(await listed(page)).toEqual(['ppu/window (DMG)', 'both', '27']);
  await page.getByLabel('Search tests').fill('(dmg) WINDOW');
  expect(await listed(page)).toEqual(['ppu/window (DMG)']);
  await page.getByLabel('Search tests').fill('nothing like it');
  expect(await page.locator('#matrix tbody').textContent()).toBe('No test matches.');
  await page.locator('#suites').getByRole('link', { name: 'cpu' }).click();
  await expect.poll(() => listed(page)).toEqual(['27', 'cb00']);
});

it('opens a failure with its screens and rules, at an address that can be shared', async () => {
  const page = await open(sample());
  await page.locator('#matrix tbody td').first().click();
  await page.getByRole('dialog').waitFor();
  await page.reload();
  const dialog = page.getByRole('dialog');
  const images = await dialog
    .locator('img')
    .evaluateAll((all) => all.map((img) => `${img.alt} ${img.naturalWidth}`));
  expect(images).toEqual(['expected screen 256', 'actual screen 256', 'difference screen 256']);
  await dialog.getByText('Title of ppu.rule-3').click();
  expect(await dialog.getByText('Statement of ppu.rule-3').isVisible()).toBe(true);
  await page.keyboard.press('Escape');
  await dialog.waitFor({ state: 'hidden' });

  await page.locator('.opcode-map').getByRole('link', { name: '27' }).click();
  await dialog.getByText('H is set').waitFor();
});

it('follows a link to a rule, even one that is folded away, and from it back to its tests', async () => {
  const page = await open(sample());
  await page.locator('#matrix').getByRole('link', { name: 'ppu.rule-1' }).click();
  await page.getByText('Statement of ppu.rule-1.').waitFor();
  await page.goto(`${page.url().split('#')[0]}#rule-ppu.rule-11`);
  await page
    .locator('[id="rule-ppu.rule-11"]')
    .getByRole('link', { name: 'Show the 1 failing test' })
    .click();
  await expect.poll(() => listed(page)).toEqual(['ppu/window (DMG)']);
});

it('draws only the rows in reach of 10,000, and finds the last', async () => {
  const tests = Array.from({ length: 10_000 }, (_, index) => ({
    id: `test-${index}`,
    status: 'pass' as const,
  }));
  const page = await open(resultsOf(...['a', 'b', 'c'].map((emulator) => ({ emulator, suite: 's', tests }))));
  const drawn = (await listed(page)).length;
  expect(drawn).toBeLessThan(500);
  await page.locator('#matrix-frame').evaluate((frame) => frame.scrollTo(0, frame.scrollHeight));
  await expect.poll(async () => (await listed(page)).length, { timeout: 20_000 }).toBeGreaterThan(drawn);
  await page.getByLabel('Search tests').fill('test-9999');
  expect(await listed(page)).toEqual(['test-9999']);
  expect(await page.getByRole('status').textContent()).toBe('1 of 10,000 tests');
});

it.each(Object.entries({ sample, unrulyResults }))('fits a phone: %s', async (_, results) => {
  const page = await open(results(), PHONE);
  expect(await page.locator('html').evaluate((root) => root.scrollWidth)).toBe(PHONE.viewport.width);
});

it('follows the colour scheme, and switches it', async () => {
  const page = await open(sample(), { colorScheme: 'dark' });
  const red = () =>
    page.locator('body').evaluate((body) => Number(/\d+/.exec(getComputedStyle(body).backgroundColor)));
  expect(await red()).toBeLessThan(40);
  await page.getByRole('button', { name: 'Light or dark' }).click();
  expect(await red()).toBeGreaterThan(215);
});

it('shows the scores without JavaScript', async () => {
  const page = await open(sample(), { javaScriptEnabled: false });
  expect(await page.locator('#ranking .percent').allInnerTexts()).toEqual(['75.0%', '25.0%']);
  expect(await page.locator('#filters').isVisible()).toBe(false);
});

it("shows an emulator's text as text, in the page and in XML", async () => {
  const results = unrulyResults();
  const page = await open(results);
  await page.locator('#matrix tbody th > a').click();
  await page.getByRole('dialog').waitFor();
  expect(await page.locator('dialog pre').first().textContent()).toContain('</script><img src=x');
  expect(await page.locator('img, a[href^="javascript"]').count()).toBe(0);
  for (const xml of [renderJunit(results), renderBadge(results)]) {
    const strays = await page.evaluate(
      (text) => new DOMParser().parseFromString(text, 'text/xml').querySelectorAll('parsererror, img').length,
      xml,
    );
    expect(strays).toBe(0);
  }
});

it.each([{}, PHONE])('has nothing that axe finds serious (%#)', async (options) => {
  const page = await open(sample(), options);
  const found = await seriousViolations(page);
  await page.locator('#matrix tbody th > a').first().click();
  await page.getByRole('dialog').waitFor();
  expect([...found, ...(await seriousViolations(page, 'dialog'))]).toEqual([]);
});
