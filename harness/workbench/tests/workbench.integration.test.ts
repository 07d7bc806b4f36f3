import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { assembleRom, formatSymbols } from '../../assembler/index.js';
import { workbenchLink } from '../index.js';
import { serveWorkbench, siteFiles, type WorkbenchServer } from '../server.js';
import { hex } from '../../../model/bits.js';
import { crc32 } from '../../../model/snapshot.js';
import { Nes } from '../../../model/nes/machine.js';
import { debug, DEMO, nesRom, PROGRAM } from '../../debugger/tests/bench.js';
import { launchChromium, seriousViolations } from '../../cli/tests/chromium.js';

/** Counts its starts in battery-backed RAM, and then keeps the buttons in B. */
const COUNTER = assembleRom(
  `SECTION "Entry", ROM0[$100]
    jp Main
    ds $150 - @, 0
Main:
    ld a, $0A :: ld [$0000], a
    ld hl, $A000 :: inc [hl] :: ld d, [hl] :: ld e, 0 :: ld c, 0
    ld a, $10 :: ldh [$FF00], a
.loop
    ldh a, [$FF00] :: cpl :: and $0F :: ld b, a
    jr .loop`,
  { type: 0x03, ramSize: 0x2000 },
).rom;

let browser: Browser;
let server: WorkbenchServer;
/** The static files under a sub-path, as on GitHub Pages. */
let home: string;
beforeAll(async () => {
  browser = await launchChromium();
  const nested = [...siteFiles(new Map())].map(
    ([name, contents]) => [`some/folder/${name}`, contents] as const,
  );
  server = await serveWorkbench({ reference: new Map(nested) });
  home = `${server.url}reference/some/folder/`;
});
afterAll(() => Promise.all([browser.close(), server.close()]));

/** The test fails if the page or its worker logs anything, or asks for anything outside its folder. */
async function open(fragment = '', prepare?: () => void): Promise<Page> {
  const context = await browser.newContext({
    viewport: { width: 1366, height: 720 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await context.newPage();
  page.setDefaultTimeout(30_000);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  context.on('request', (request) => request.url().startsWith(home) || problems.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  if (prepare) await page.addInitScript(prepare);
  await page.goto(home + fragment);
  await page.waitForSelector('main');
  return page;
}

const eventually = <T>(look: () => Promise<T>) => expect.poll(look, { timeout: 30_000 });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click();
const register = (page: Page, name: string) =>
  eventually(() => page.getByLabel(name, { exact: true }).inputValue());
const text = (page: Page, selector: string) => eventually(() => page.locator(selector).first().innerText());
const pixels = (page: Page) =>
  page.locator('canvas.screen').evaluate((screen: HTMLCanvasElement) => {
    const copy = new OffscreenCanvas(screen.width, screen.height).getContext('2d')!;
    copy.drawImage(screen, 0, 0);
    return copy.getImageData(0, 0, screen.width, screen.height).data.join();
  });

async function enter(page: Page, label: string, line: string) {
  await page.getByLabel(label, { exact: true }).fill(line);
  await page.keyboard.press('Enter');
}

async function drop(page: Page, files: Record<string, Uint8Array | string>) {
  const contents = Object.entries(files).map(([name, data]) => ({
    name,
    base64: Buffer.from(data).toString('base64'),
  }));
  await page.evaluate((all) => {
    const dataTransfer = new DataTransfer();
    for (const { name, base64 } of all)
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, contents);
}

async function downloaded(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFileSync(await download.path());
}

it('plays a bundled ROM', async () => {
  const page = await open();
  const option = page.getByRole('option', { name: /^picture\/edges:/ });
  await page.getByLabel('Bundled ROMs').selectOption((await option.getAttribute('value'))!);
  // It is black but for the tile in row 9, column 9.
  const isBlank = (pixel) => (pixel % 160) >> 3 === 9 && Math.floor(pixel / 160) >> 3 === 9;
  const expected = Array.from({ length: 160 * 144 }, (_, pixel) =>
    isBlank(pixel) ? '255,255,255,255' : '0,0,0,255',
  ).join();
  await eventually(async () => (await pixels(page)) === expected).toBe(true);
  expect(page.url()).toContain('rom=picture/edges');
  expect(await page.getByRole('link', { name: 'Reference' }).getAttribute('href')).toBe('reference/');
});

it('assembles and plays a bundled NES ROM', async () => {
  const page = await open(workbenchLink({ system: 'nes', rom: 'cpu/stack' }));
  await text(page, '.loaded').toContain('cpu/stack ·');
  await eventually(async () => (await pixels(page)).includes('255,255,255,255')).toBe(true);
});

it('opens the first ROM of every family in its list', async () => {
  const page = await open();
  for (const option of await page.locator('.examples optgroup option:first-child').all()) {
    await page.getByLabel('Bundled ROMs').selectOption((await option.getAttribute('value'))!);
    await text(page, '.loaded').toContain(`${(await option.textContent())!.split(':')[0]} ·`);
  }
});

it('steps through the HALT bug forwards and backwards', async () => {
  const page = await open(workbenchLink({ rom: 'halt/bug', at: 'Main' }));
  const states = [
    ['0080', '015C'],
    ['0100', '015C'],
    ['0200', '015D'],
  ];
  for (let steps = 0; steps < 6; steps++) await page.keyboard.press('i');
  for (const [af, pc] of states) {
    await press(page, 'Step instruction');
    await register(page, 'AF').toBe(af);
    await register(page, 'PC').toBe(pc);
  }
  const addresses = await page.locator('[data-signal=ADDR] .value text').allTextContents();
  expect(addresses.join(' ')).toContain('015B 015C 015C 015D');
  for (const [af, pc] of states.slice(0, 2).reverse()) {
    await press(page, 'Back M-cycle');
    await register(page, 'AF').toBe(af);
    await register(page, 'PC').toBe(pc);
  }
  expect(String(await downloaded(page, 'Save SVG of the waves'))).toMatch(
    /^<svg [^>]*xmlns=.*>halt<.*halt\/bug on mcycle's model of dmg/,
  );
});

it('stops at a watchpoint and at a breakpoint, with the labels of a dropped .sym file', async () => {
  const page = await open();
  await drop(page, { 'game.sym': formatSymbols(PROGRAM.labels), 'game.gb': PROGRAM.rom });
  await text(page, '.notice').toContain('Opened game.sym');
  await enter(page, 'Add a breakpoint or watchpoint', 'watch wCount');
  await text(page, '.stop').toMatch(/Watchpoint 1: .*<Count\+3> wrote \$\w\w to \$C000 <wCount>/);
  await text(page, '.stack').toContain('timer interrupt');
  await press(page, 'Delete breakpoint 1');
  await enter(page, 'Disassemble at', 'Outer');
  await page.locator('.anchor:has-text("Outer:") .gutter').click();
  await press(page, 'Run backwards');
  await text(page, '.stop').toContain('<Outer>');
  await register(page, 'SP').toBe('CFFE');
});

it('keeps a battery save over a reload and a trip to the past, and exports and imports it', async () => {
  const page = await open();
  await drop(page, { 'counter.gb': COUNTER });
  await tab(page, 'Cartridge');
  await text(page, '.columns').toContain('Kept in this browser');
  await register(page, 'DE').toBe('0000');
  await press(page, 'Run backwards');
  await register(page, 'PC').toBe('0100');
  await page.reload();
  await register(page, 'DE').toBe('0100');
  await tab(page, 'Cartridge');
  const save = await downloaded(page, 'Export save');
  expect([save.length, save[0]]).toEqual([0x2000, 1]);
  await drop(page, { 'counter.sav': save.fill(0x41, 0, 1) });
  await register(page, 'DE').toBe('4200');
});

it('reads what version 1 left in the browser', async () => {
  const page = await open();
  const stored = { rom: [...COUNTER], key: `save/${hex(crc32(COUNTER), 8)}` };
  await page.evaluate(
    ({ rom, key }) =>
      new Promise((resolve) => {
        localStorage.setItem('mcycle.v1.keys', '{"B":"KeyQ"}');
        const opening = indexedDB.open('mcycle', 1);
        opening.onsuccess = () => {
          const writing = opening.result.transaction('files', 'readwrite');
          writing.objectStore('files').put({ name: 'old.gb', bytes: Uint8Array.from(rom) }, 'last-rom');
          writing.objectStore('files').put(new Uint8Array(0x2000).fill(0x76), key);
          writing.oncomplete = () => resolve(true);
        };
      }),
    stored,
  );
  await page.reload();
  await register(page, 'DE').toBe('7700');
  await page.keyboard.down('q');
  await register(page, 'BC').toBe('0200');
});

it('takes a remapped key and a gamepad', async () => {
  const page = await open();
  await drop(page, { 'counter.gb': COUNTER });
  await register(page, 'BC').toBe('0000');
  await tab(page, 'Keys');
  await press(page, 'Key for A: X');
  await page.keyboard.press('k');
  await page.reload();
  await page.click('canvas.screen');
  await page.keyboard.down('k');
  await register(page, 'BC').toBe('0100');
  await page.keyboard.up('k');
  await page.evaluate(() => {
    const pad = {
      axes: [0, 0],
      buttons: Array.from({ length: 16 }, (_, index) => ({ pressed: index === 9 })),
    };
    navigator.getGamepads = () => [pad as never];
    dispatchEvent(new Event('gamepadconnected'));
  });
  await register(page, 'BC').toBe('0800');
});

it('sends the sound to the speakers', async () => {
  const page = await open('', () => {
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (when) {
      if (Math.max(...this.buffer!.getChannelData(0)) > 0.02) document.body.dataset.heard = 'yes';
      start.call(this, when);
    };
  });
  await press(page, 'Turn sound on');
  await eventually(() => page.getAttribute('body', 'data-heard')).toBe('yes');
});

it('runs a typed program, shows its errors, and shares it as a link', async () => {
  const page = await open();
  await press(page, 'Write a program');
  await eventually(() => page.getByLabel('Assembly source').inputValue()).toContain('HALT bug');
  await page.getByLabel('Assembly source').fill('nop\nld q, <b>');
  await press(page, 'Assemble and run');
  await text(page, '.problem').toContain('program.asm:2:');
  await page.getByLabel('Assembly source').fill('ld de, $BEEF ; é');
  await press(page, 'Copy link');
  await text(page, '.notice').toContain('Copied');
  const other = await open(new URL(await page.evaluate(() => navigator.clipboard.readText())).hash);
  await register(other, 'DE').toBe('BEEF');
});

it('opens a zipped ROM, and sources with the files that they need', async () => {
  const page = await open();
  await drop(page, { 'game.zip': zipSync({ 'inside.nes': nesRom() }) });
  await text(page, '.loaded').toBe('inside.nes · NES');
  await drop(page, { 'values.inc': 'DEF VALUE EQU $BEEF' });
  await text(page, '.notice').toContain('values.inc is an include file');
  await drop(page, {
    'other.asm': 'INCLUDE "hardware.inc"\nSECTION "b", ROM0\nOther:: ld bc, rLCDC\nINCBIN "art/loop.bin"',
    'main.asm': Buffer.from(
      'INCLUDE "values.inc" ; é\nSECTION "a", ROM0[$100]\nld de, VALUE\nrst 0',
      'latin1',
    ),
    'loop.bin': Uint8Array.of(0x18, 0xfe),
  });
  await register(page, 'DE').toBe('BEEF');
  await register(page, 'BC').toBe('FF40');
});

it('marks the line of the source that is about to run', async () => {
  const source = `MACRO twice\nnop\nnop\nENDM\nStart: inc a\n${'\n'.repeat(80)}twice\ninc b`;
  const page = await open(workbenchLink({ source, at: 'Start' }));
  await tab(page, 'Source');
  await text(page, '.numbers .current').toBe('5');
  for (const line of ['2', '3', '87']) {
    const before = await page.innerText('[data-reading=time]');
    await press(page, 'Step instruction');
    await text(page, '[data-reading=time]').not.toBe(before);
    await text(page, '.numbers .current').toBe(line);
  }
  await eventually(() => page.locator('.editor').evaluate((pane) => pane.scrollTop)).toBeGreaterThan(1000);
  await page.getByLabel('Assembly source').fill('nop');
  await eventually(() => page.locator('.numbers .current').count()).toBe(0);
});

it('gives a phone a pad, on which a finger can slide', async () => {
  const page = await open();
  expect(await page.locator('.pad').isVisible()).toBe(false);
  await page.setViewportSize({ width: 360, height: 740 });
  await drop(page, { 'counter.gb': COUNTER });
  await page.getByRole('button', { name: 'A', exact: true }).hover();
  await page.mouse.down();
  await register(page, 'BC').toBe('0100');
  await page.getByRole('button', { name: 'B', exact: true }).hover({ force: true });
  await register(page, 'BC').toBe('0200');
  await page.mouse.up();
  await register(page, 'BC').toBe('0000');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

it('has nothing that axe finds serious, in any pane', async () => {
  const page = await open(workbenchLink({ rom: 'demo', at: 'HBlank' }));
  const found = await seriousViolations(page);
  for (const each of await page.getByRole('tab', { selected: false }).allInnerTexts()) {
    await tab(page, each);
    const panel = page.locator('.panel', { has: page.getByRole('tab', { name: each, exact: true }) });
    await page.waitForTimeout(200);
    found.push(...(await seriousViolations(page, `.${(await panel.getAttribute('class'))!.split(' ')[1]}`)));
  }
  await page.setViewportSize({ width: 360, height: 740 });
  expect([...found, ...(await seriousViolations(page))]).toEqual([]);
}, 300_000);

it('refuses bad files and links, and leaves the machine running', async () => {
  const page = await open();
  const refusals: [Record<string, Uint8Array | string>, string][] = [
    [{ 'notes.txt': 'Hello' }, 'notes.txt: is a text file, not a Game Boy or NES ROM'],
    [{ 'cut.nes': nesRom().subarray(0, 999) }, 'cut.nes: truncated'],
    [{ 'huge.gb': new Uint8Array(8 * 1024 * 1024 + 1) }, 'huge.gb: larger than the ROM limit of 8 MiB'],
    [{ 'game.unf': 'UNIF' }, 'game.unf: is a NES ROM in the UNIF format'],
    [{ 'a.sav': 'x' }, 'a.sav: this cartridge has no battery'],
    [{ 'a.json': '{"formatVersion":1,"model":"nes"}' }, 'a.json: snapshot is of model nes'],
    [{ '<i>.sym': 'Main = 3' }, '<i>.sym:1: expected'],
    [{ 'a.asm': 'bogus' }, 'a.asm:1:'],
  ];
  for (const [files, message] of refusals) {
    await drop(page, files);
    await text(page, '.notice.error').toContain(message);
  }
  await page.evaluate(() => (location.hash = '#rom=halt/bug&at=Nowhere'));
  await text(page, '.notice.error').toContain('no register or label is called "Nowhere"');
  const frame = () => page.innerText('[data-reading=frame]').then(Number);
  await eventually(frame).toBeGreaterThan(await frame());
  await text(page, '.loaded').toBe('demo · Game Boy');
});

it('exchanges states with the terminal debugger', async () => {
  const { session, say } = debug(DEMO);
  say('frame 20', 'until HBlank');
  const page = await open();
  await drop(page, { 'demo.state.json': JSON.stringify(session.saveState()) });
  await text(page, '[data-reading=time]').toBe(String(session.machine.time));
  await press(page, 'Step frame');
  await text(page, '[data-reading=frame]').toBe(String(session.machine.frames + 1));
  await tab(page, 'Cartridge');
  const other = debug(DEMO);
  other.session.loadState(JSON.parse(String(await downloaded(page, 'Save state'))));
  expect(other.say('registers')).toBe(say('frame'));
});

it('goes to the write that is chosen on the frame map', async () => {
  const page = await open(workbenchLink({ rom: 'demo', at: 'PlaceBirds' }));
  await page.getByLabel('Events to show').selectOption('BGP');
  const marks = (await page.locator('.plot > .marks').boundingBox())!;
  await page.mouse.click(marks.x + marks.width - 3, marks.y + 3);
  await text(page, '[data-reading=line]').toBe('87');
  await text(page, '.analyser output').toContain('write [$FF47] = $95');
});

it.each([
  [
    'Game Boy',
    DEMO.rom,
    {
      'I/O': 'LCDC',
      Memory: 'WRAM',
      Tiles: '$8000',
      Maps: 'background',
      Objects: 'x 20',
      Palettes: 'Object 7',
      Audio: 'Wave',
      Cartridge: 'MCYCLE DEMO',
    },
  ],
  [
    'NES',
    nesRom(),
    {
      'I/O': 'PPUCTRL',
      Memory: 'PRG RAM',
      Tiles: 'Pattern table',
      Maps: 'Nametables',
      Objects: 'palette 0',
      Palettes: '21',
      Audio: 'DMC',
      Cartridge: 'NROM',
    },
  ],
])('fills every pane on the %s', async (title, rom, panes) => {
  const page = await open();
  await drop(page, { 'game.bin': rom });
  await text(page, '.loaded').toBe(`game.bin · ${title}`);
  for (const [name, expected] of Object.entries(panes)) {
    await tab(page, name);
    await text(page, '.inspector [role=tabpanel]').toContain(expected);
  }
  expect(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight)).toBe(true);
});

it('shows the picture of the NES model', async () => {
  const nes = new Nes(nesRom());
  for (let frame = 0; frame < 6; frame++) nes.runFrame();
  const page = await open();
  await drop(page, { 'game.nes': nesRom() });
  await eventually(async () => (await pixels(page)) === nes.screen.join()).toBe(true);
});
