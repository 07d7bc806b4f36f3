import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { VERSION } from '../../files/package.js';
import { movedPages } from '../html/moved.js';
import { referenceFiles } from '../html/site.js';
import { Reference } from '../reference.js';
import { REGISTERS } from '../registers.js';
import { writeSite } from '../write-site.js';
import { parseWorkbenchLink } from '../../workbench/link.js';
import { serveWorkbench, siteFiles } from '../../workbench/server.js';
import { workspace } from '../../cli/tests/support.js';
import { RULES } from '../../../specs/rules/index.js';

const { path, write } = workspace();
const HOME = 'https://example.test/some/folder/';
const results = (emulator: string, tests: object[]) => ({
  formatVersion: 1,
  toolVersion: '9.9.9',
  runs: [{ emulator, suite: 'shootout', tests }],
});

let reference: Reference;
let files: Map<string, string>;
const page = (name: string) => files.get(`reference/${name}`)!;
const pages = () => [...files].filter(([name]) => name.endsWith('.html'));
const addresses = (html: string) =>
  [...html.matchAll(/ (?:href|src)="([^"]*)"/g)].map(([, address]) => address.replaceAll('&amp;', '&'));

beforeAll(async () => {
  const failure = { id: 'blargg/halt_bug.gb', status: 'fail', reason: '<script>alert(1)</script>' };
  reference = await Reference.load(write('results.json', results('reference', [failure])));
  files = new Map(
    [...siteFiles(referenceFiles(reference))].map(([name, contents]) => [name, String(contents)]),
  );
});

describe('under a sub-path', () => {
  it('every link and anchor resolves, and every page is linked to but the old addresses', () => {
    const anchors = new Map(
      pages().map(([name, html]) => [name, [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id)]),
    );
    const unvisited = new Set(anchors.keys());
    const broken = [];
    for (const [name, html] of pages())
      for (const address of new Set(addresses(html).filter((each) => !/^(https|data):/.test(each)))) {
        const url = new URL(address, HOME + name);
        const [target, anchor] = url.href.replace(HOME, '').split('#');
        const isProgram = target === 'index.html' && parseWorkbenchLink(url.hash) !== undefined;
        if (!files.has(target) || (anchor && !isProgram && !anchors.get(target)!.includes(anchor)))
          broken.push(`${name}: ${address}`);
        if (target !== name) unvisited.delete(target);
      }
    expect(broken).toEqual([]);
    expect([...unvisited]).toEqual(movedPages().map(({ address }) => `reference/${address}`));
    expect([...anchors].filter(([, ids]) => new Set(ids).size < ids.length)).toEqual([]);
  });

  it('everything that search can find is there', () => {
    const index = JSON.parse(page('assets/search-index.js').replace(/^.*? = |;\n$/g, ''));
    expect(index).toHaveLength(RULES.length + REGISTERS.length + 512 + 256);
    expect(index.filter((item) => !page(item.page))).toEqual([]);
  });
});

it('keeps the addresses that coursework links to', () => {
  for (const name of [
    'rules/halt.bug.html',
    'sm83/cd.html',
    'sm83/cb46.html',
    'sm83/00.html',
    '6502/b1.html',
    'source/gameboy/ppu/line-memo.ts.html',
    'source/gameboy/translator/compiler.ts.html',
    'guide.html',
  ])
    expect(page(name), name).toContain('<h1');
});

it("cites the package's version on every page, and CITATION.cff agrees", () => {
  const uncited = pages().filter(
    ([name, html]) => name !== 'index.html' && !html.includes(`version = {${VERSION}}`),
  );
  expect(uncited.map(([name]) => name)).toEqual([]);
  expect(readFileSync('CITATION.cff', 'utf8')).toContain(`\nversion: ${VERSION}\n`);
  const { bibtex } = reference.rule(RULES.find(({ id }) => id === 'nes.apu.status')!);
  expect(bibtex).toMatch(
    /^@misc\{mcycle:[^,]+:nes\.apu\.status,\n {2}author {2}= \{\{?\w.*\},\n {2}title {3}= \{\{mcycle: .*[^']\}\},\n {2}year {4}= \{\d{4}\}/,
  );
  expect(bibtex).toContain('\\$4015');
});

describe("a rule's page", () => {
  it('says so exactly when there is no hardware evidence, or no example', () => {
    for (const { id, evidence } of RULES) {
      const html = page(`rules/${id}.html`);
      expect(html.includes('No hardware evidence.'), id).toBe(evidence.length === 0);
      expect(html.includes('has no example'), id).toBe(!html.includes('index.html#v=1'));
    }
  });

  it('shows the lines of the model that cite it, under their real numbers', () => {
    for (const rule of RULES) {
      const { code } = reference.rule(rule);
      expect(code, rule.id).not.toEqual([]);
      for (const { file, firstLine, citingLine, lines } of code) {
        expect(
          readFileSync(file, 'utf8')
            .split(/\r?\n/)
            .slice(firstLine - 1, firstLine - 1 + lines.length),
        ).toEqual(lines);
        expect(lines[citingLine - firstLine]).toContain(`[${rule.id}]`);
      }
    }
  });

  it('takes each result from the results file, as text, and invents none', () => {
    const html = page('rules/halt.bug.html');
    expect(html).toContain('The model of mcycle 9.9.9 passes 0 of');
    expect(html).toContain('halt_bug.gb</span><small>fail: &lt;script&gt;alert(1)');
    expect(html).not.toContain('mark pass');
    expect(page('rules/timer.div.html')).toContain('We have no recorded result');
  });
});

it('takes the reading guide from the manual, and links its files', () => {
  expect(page('guide.html')).toMatch(
    /<td><a href="source\/sm83\/cpu\.ts\.html">.*<a href="source\/sm83\/alu\.ts\.html">/,
  );
});

it("refuses another emulator's results", async () => {
  const file = write('other.json', results('libretro:mgba', [{ id: 'a', status: 'pass' }]));
  await expect(Reference.load(file)).rejects.toThrow('other.json: holds no results of the reference model');
});

it('writes over no file that is not its own', async () => {
  write('mine/index.html', 'mine');
  await expect(writeSite(path('mine'))).rejects.toThrow('index.html: would be overwritten');
  expect(readFileSync(path('mine/index.html'), 'utf8')).toBe('mine');
});

it('is made by the server only when a page is asked for, and only once', async () => {
  let made = 0;
  const server = await serveWorkbench({ reference: () => new Map([['index.html', `made ${++made}`]]) });
  const get = async (name: string) => (await fetch(server.url + name)).text();
  try {
    expect([await get(''), made]).toEqual([expect.stringContaining('data-reference'), 0]);
    expect([await get('reference'), await get('reference/')]).toEqual(['made 1', 'made 1']);
  } finally {
    await server.close();
  }
});

it('with a base URL, cites a copy of each page that is kept for this version', async () => {
  await writeSite(path('published'), { baseUrl: 'https://example.test/some/folder' });
  const kept = `v${VERSION}/reference/registers/nes/ppustatus.html`;
  expect(readFileSync(path('published/reference/registers/nes/ppustatus.html'), 'utf8')).toContain(
    `{${HOME}${kept}}`,
  );
  expect(readFileSync(path(`published/${kept}`), 'utf8')).toContain('Sprite 0 hit');
  for (const baseUrl of ['example.test', 'ftp://example.test/', `${HOME}?a`])
    await expect(writeSite(path('none'), { baseUrl })).rejects.toThrow('--base-url');
});
