import { describe, expect, test } from 'vitest';
import { consoleOfModel } from '../../consoles/index.js';
import { readText } from '../../files/read.js';
import { openDebugger } from '../../debugger/open.js';
import { scriptLines } from '../../debugger/terminal.js';
import { assembleFile } from '../../assembler/files.js';
import { parseButtonScript } from '../../pictures/button-script.js';
import { readResults } from '../../report/read.js';
import { readManifest } from '../../suites/manifest.js';
import { readProject } from '../../suites/project.js';
import { auditChartFile } from '../../table/index.js';
import { readVectors } from '../../vectors/read.js';
import { pushBc, rom, workspace } from './support.js';

const { write } = workspace();
const game = write('game.gb', rom(''));

const FORMS = {
  'in Windows-1252': (text) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'),
  'in UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'with its code fence': (text) => `\`\`\`text\n${text}\n\`\`\`\n`,
  'with a zero byte and Ctrl-Z at its end': (text) => `${text}\n\0\x1a`,
};

/** As a script would write it and a person would then edit it. */
const edited = (value) => `// Zoë's\n${JSON.stringify(value, null, 2).replace(/\n}$/, ',\n}')}`;

describe.each(Object.entries(FORMS))('a file %s', (_, form) => {
  const saved = (name, text) => write(name, form(text));

  test('is a manifest', () => {
    const tests = [
      { id: 'é', rom: game, model: 'dmg', seconds: '2', note: null, expect: { kind: 'mooneye' } },
    ];
    expect(readManifest(saved('suite.json', edited({ name: 'a', source: null, tests }))).tests).toMatchObject(
      [{ id: 'é', seconds: 2, note: undefined }],
    );
  });

  test('is a project file', () => {
    const settings = {
      formatVersion: '1',
      emulator: ' exec:é ',
      build: null,
      timeout: '30',
      models: ['DMG'],
    };
    expect(readProject(saved('mcycle.json', edited(settings)))).toMatchObject({
      emulator: { spec: 'exec:é', build: undefined },
      timeout: 30,
      models: ['dmg'],
    });
  });

  test('holds vectors', () => {
    const path = saved('c5.json', edited({ formatVersion: '1', description: null, vectors: [pushBc('é')] }));
    expect(readVectors({ path }).vectors).toMatchObject([{ name: 'é', final: { sp: 0xcffe } }]);
  });

  test('is a baseline', () => {
    const runs = [{ emulator: 'é', suite: 'a', tests: [{ id: '1', status: 'pass', reason: null }] }];
    const baseline = { formatVersion: '1', toolVersion: '0.1.0', command: 'mcycle verify', runs };
    expect(readResults(saved('baseline.json', edited(baseline))).runs).toEqual([
      { emulator: 'é', suite: 'a', tests: [{ id: '1', status: 'pass' }] },
    ]);
  });

  test.each([
    ['chart.csv', 'opcode,bytes,note\n0x00,1,é\n0x01,2,'],
    ['chart.json', edited({ '0x00': { bytes: 1 }, '0x01': { bytes: 2 } })],
  ])('is the chart %s', (name, text) => {
    expect(auditChartFile(saved(name, text))).toMatchObject({ rows: 2, wrongRows: 1 });
  });

  test('is a button script', () => {
    const text = readText(saved('buttons.txt', '# Zoë\n60-61\u00a0Start // title'));
    expect(parseButtonScript(text, 'buttons.txt', consoleOfModel('dmg'))).toEqual([
      { frame: 60, buttons: ['start'] },
      { frame: 62, buttons: [] },
    ]);
  });

  test('is a debugger script', () => {
    const lines = scriptLines('a', readText(saved('script.txt', '# Zoë\nstep')));
    expect(lines.map(({ text }) => text).filter(Boolean)).toEqual(['# Zoë', 'step']);
  });

  test('holds labels', () => {
    const { symbols } = openDebugger(game, { symbols: saved('other.sym', '; Zoë\n00:0150 Main') });
    expect(symbols.labels).toEqual([{ name: 'Main', bank: 0, address: 0x150 }]);
  });

  test('is source', () => {
    const source = saved('a.asm', '; Zoë\nSECTION "a", ROM0[$100]\nld a, 7');
    expect([...assembleFile(source).rom.subarray(0x100, 0x102)]).toEqual([0x3e, 7]);
  });
});
