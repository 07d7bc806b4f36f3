import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { rom, workspace } from '../../cli/tests/support.js';
import { readRoster } from '../../suites/roster.js';

const { path, write, manifest, mcycle } = workspace();
const read = (name) => readFileSync(path(name), 'utf8');
const submit = (folder, members, settings = {}) => {
  write(
    `class/${folder}/emu.mjs`,
    `export default { load() {}, runFrame() {}, takeSerial: () => Buffer.from('Passed'), ${members} };`,
  );
  write(`class/${folder}/mcycle.json`, { emulator: 'module:emu.mjs', ...settings });
};
submit('zoe', 'setButtons() {}');
submit('lazy', '');
submit('hang', 'load() { for (;;); }');
submit('crash', 'load() { throw new Error("hidden-word"); }');
submit('cheat', '', { emulator: 'reference' });
submit('unbuilt', '', { build: `"${process.execPath}" -e process.exit(3)` });

describe('a class', () => {
  const each = { rom: write('a.gb', rom('')), expect: { kind: 'blargg' } };
  manifest([
    { id: 'a', milestone: 'cpu', ...each },
    { id: 'b', milestone: 'input', needs: ['input'], ...each },
  ]);
  write(
    'class/roster.csv',
    'Name,Folder\n"Müller, Zoë",zoe\n=lazy<b>,lazy\nHang,hang\nCrash,crash\nMissing,missing\nCheat,cheat\nUnbuilt,unbuilt\n',
  );

  test('is graded by one command, each broken submission in its own row', () => {
    expect(
      mcycle('verify', '--roster', 'class/roster.csv', '-s', 'suite.json', '--timeout', '3', '-j', '2')
        .status,
    ).toBe(1);
    const rows = parse(read('mcycle-report/grades.csv'), { bom: true });
    expect(rows.map((row) => row.slice(0, 9).join())).toEqual([
      'name,status,passed,total,percent,cpu,cpu_total,input,input_total',
      'Müller, Zoë,ran,2,2,100,1,1,1,1',
      "'=lazy<b>,ran,1,2,50,1,1,0,1",
      'Hang,hangs,0,2,0,0,1,0,1',
      'Crash,crashes,0,2,0,0,1,0,1',
      'Missing,not started,0,2,0,0,1,0,1',
      'Cheat,not started,0,2,0,0,1,0,1',
      'Unbuilt,not started,0,2,0,0,1,0,1',
    ]);
    expect(rows.slice(5).map((row) => row.at(-1))).toEqual([
      expect.stringContaining('nothing was handed in'),
      expect.stringContaining("names mcycle's own model"),
      expect.stringContaining('the build failed'),
    ]);
    expect(read('mcycle-report/report.html')).toContain('<a href="students/lazy-b.html">=lazy&lt;b&gt;</a>');
  });

  test("has a page for each student, with nobody else's work", () => {
    expect(readdirSync(path('mcycle-report/students'))).toHaveLength(7);
    expect(read('mcycle-report/students/crash.html')).toContain('hidden-word');
    const page = read('mcycle-report/students/muller-zoe.html');
    expect(page).toContain('Müller, Zoë');
    expect(page).not.toMatch(/hidden-word|=lazy|Cheat|Unbuilt|roster/);
  });

  test('is reported again from its results', () => {
    mcycle('report', 'mcycle-report', '-o', 'again');
    expect(read('again/grades.csv')).toBe(read('mcycle-report/grades.csv'));
  });
});

describe('a roster', () => {
  const entries = (text, usual?) =>
    readRoster(write('class/other.csv', text), usual).map(({ label, spec, folder }) => [label, spec, folder]);

  test.each([
    ['plain', 'name,folder\nZoë,zoe'],
    [
      'with semicolons, a title and empty rows',
      '\uFEFFsep=;\r\nSpring term;;\r\n\r\nID;"Student name";Directory\r\n7; Zoë ;zoe\r\n;;\r\n',
    ],
    ['in Windows-1252', Buffer.from('Name\tPath\nZoë\tzoe\n', 'latin1')],
    ['with one stray byte', Buffer.concat([Buffer.from('name,folder,note\nZoë,zoe,'), Buffer.of(0x96)])],
    ['copied from a page', '```csv\nname,folder\n\x1b[1mZoë\x1b[0m\u200b,zoe\n```\n'],
    [
      'from a gradebook',
      'Name,Spring term\n\nStudent,Folder,Mark\n  Points Possible,,9\nZoë,zoe,7\nTotal,,7\n',
    ],
    ['in UTF-16', Buffer.from('\uFEFFfolder,label\nzoe,Zoë\n', 'utf16le')],
  ])('%s', (_, text) => expect(entries(text)).toEqual([['Zoë', 'module:emu.mjs', path('class/zoe')]]));

  test('in a code page says that its letters are a guess', () => {
    const warnings = [];
    for (const encoding of ['utf8', 'latin1'])
      readRoster(write('class/other.csv', Buffer.from('name\nlazy\nZoë\n', encoding)), undefined, (text) =>
        warnings.push(text),
      );
    expect(warnings).toEqual([expect.stringContaining('line 3: read as Windows-1252')]);
  });

  test("a row's emulator comes before the usual one, and that before the student's own", () => {
    expect(entries('name,emulator\nzoe,exec:a\nlazy,', { spec: 'exec:b' }).map(([, spec]) => spec)).toEqual([
      'exec:a',
      'exec:b',
    ]);
  });

  test.each([
    ['zoe,lazy', 'has no row of headings'],
    ['name', 'lists no student'],
    ['name\nzoe\n\nzoe', '"zoe" is on lines 2 and 4'],
    ['name\n"zoe', 'not valid CSV'],
  ])('%j is refused', (text, message) => expect(() => entries(text)).toThrow(message));
});
