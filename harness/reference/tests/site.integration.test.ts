import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { Reference } from '../reference.js';
import { serveWorkbench, type WorkbenchServer } from '../../workbench/server.js';
import { workspace } from '../../cli/tests/support.js';
import { RULES } from '../../../specs/rules/index.js';
import { launchChromium, seriousViolations } from '../../cli/tests/chromium.js';

const { path, write } = workspace();
const site = path('user/mcycle-site');
const run = (command: string, args: string[], cwd = path('user')) =>
  execFileSync(command, args, { cwd, encoding: 'utf8' });
const installed = (...args: string[]) => run(path('user/node_modules/.bin/mcycle'), args);

let browser: Browser;
let server: WorkbenchServer;
/** What an installed package wrote, under a sub-path as on GitHub Pages. */
let home: string;
beforeAll(async () => {
  write('user/package.json', { private: true });
  const packed = run(
    'npm',
    ['pack', '--ignore-scripts', '--silent', '--pack-destination', path('user')],
    '.',
  );
  const archive = packed.trim().split('\n').at(-1);
  run('npm', ['install', '--prefer-offline', '--omit=optional', '--no-audit', '--no-fund', `./${archive}`]);
  installed('site');
  const names = readdirSync(site, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(site, name)).isFile(),
  );
  server = await serveWorkbench({
    reference: new Map(names.map((name) => [`some/folder/${name}`, readFileSync(join(site, name))])),
  });
  home = `${server.url}reference/some/folder/`;
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

/** The test fails if a page logs anything, or asks for anything outside the site. */
async function open(address: string, width = 1366, base = home): Promise<Page> {
  const context = await browser.newContext({
    viewport: { width, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await context.newPage();
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  context.on('request', (request) => request.url().startsWith(base) || problems.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  await page.goto(base + address);
  return page;
}

const register = (page: Page, name: string) =>
  expect.poll(() => page.getByLabel(name, { exact: true }).inputValue(), { timeout: 30_000 });

it('explains from the installed package, and writes its site again', () => {
  expect(installed('explain', 'halt.bug')).toMatch(
    /inc a +fetch[^]*halt_bug\.gb +pass[^]*finishHalt[^]*not in the installed package/,
  );
  expect(installed('site')).toContain('Wrote');
});

it("opens a rule's example in the workbench, stopped where the diagram starts, and leads back", async () => {
  const page = await open('reference/rules/halt.bug.html');
  await page.getByRole('link', { name: 'Open in the workbench' }).click();
  await register(page, 'PC').toBe('0157');
  await page.getByRole('link', { name: 'Reference' }).click();
  expect(await page.locator('h1').innerText()).toBe('Hardware reference');
});

it('opens every example at the address of its label Show', async () => {
  const reference = await Reference.load();
  const examples = new Set(RULES.flatMap((rule) => reference.rule(rule).examples));
  const page = await open('reference/');
  for (const { link, start } of examples) {
    await page.goto('about:blank');
    await page.goto(`${home}index.html${link}`);
    await register(page, 'PC').toBe(start.toString(16).toUpperCase().padStart(4, '0'));
  }
});

it.each([
  ['alu.daa', 'alu/daa'],
  ['6502.alu.add', 'cpu/add-subtract'],
])('opens the bundled ROM of %s', async (rule, rom) => {
  const page = await open(`reference/rules/${rule}.html`);
  await page.getByRole('link', { name: rom, exact: true }).click();
  await expect.poll(() => page.locator('.loaded').innerText(), { timeout: 30_000 }).toContain(rom);
});

it('searches with the keyboard, also when opened as a file', async () => {
  const page = await open('reference/rules/timer.div.html', 1366, `${pathToFileURL(site).href}/`);
  await page.keyboard.press('/');
  await page.keyboard.type('call nn');
  await page.waitForSelector('#found a');
  await page.keyboard.press('Enter');
  await page.waitForURL(/sm83\/cd\.html$/);
  expect(await page.locator('h1').innerText()).toBe('CALL a16');
});

it('copies the citation, and keeps the theme from page to page', async () => {
  const page = await open('reference/sm83/cd.html');
  await page.getByRole('button', { name: 'Copy BibTeX' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^@misc\{mcycle:.*:sm83\.cd,/);
  await page.getByRole('button', { name: 'Light or dark' }).click();
  await page.getByRole('link', { name: 'Source', exact: true }).click();
  await page.waitForURL(/guide\.html$/);
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(17, 20, 18)');
});

it.each([
  'index',
  'guide',
  'sm83/index',
  '6502/b1',
  'registers/index',
  'registers/gameboy/stat',
  'registers/nes/snd_chn',
  'rules/ppu.mode3.length',
  'rules/nes.dma.oam',
  'source/sm83/cpu.ts',
])('%s fits a phone, and has nothing that axe finds serious', async (name) => {
  const page = await open(`reference/${name}.html`, 360);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await seriousViolations(page)).toEqual([]);
});
