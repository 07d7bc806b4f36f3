import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { auditChart } from '../audit.js';
import { parseChart } from '../chart.js';
import { exportChart } from '../index.js';

const audit = (text, unit) => auditChart(parseChart(text, 'chart.csv'), unit);
const errors = (text, unit) =>
  audit(text, unit).errors.map((e) => `${e.opcode} ${e.field} ${e.found} ${e.expected}`);

const CHART = `opcode,mnemonic,bytes,cycles,z,n,h,c
04,INC B,1,4,Z,0,H,C
07,RLCA,1,4,Z,0,0,C
10,STOP,1,4,-,-,-,-
20,"JR NZ,e",2,8/12,-,-,-,-
9F,"SBC A,A",1,4,Z,1,H,C
C0,RET NZ,1,8,-,-,-,-
CB,PREFIX,1,4,-,-,-,-
D3,"OUT (n),A",2,11,-,-,-,-
DB,-,,,,,,
E2,"LD (C),A",2,8,-,-,-,-
CB 46,"BIT 0,(HL)",2,16,Z,0,1,-
`;
const ERRORS = [
  '04 flags Z0HC Z0H-',
  '07 flags Z00C 000C',
  'C0 cycles 8 20/8',
  'D3 opcode OUT (n),A no instruction',
  'E2 length 2 1',
  'CB 46 cycles 16 12',
];

describe('auditing a chart', () => {
  it('finds the wrong rows, and only those', () => {
    expect(errors(CHART)).toEqual(ERRORS);
    expect(audit(CHART)).toMatchObject({ rows: 11, wrongRows: 6, lessSpecific: ['9F'], cycleUnits: ['T'] });
    expect(audit(CHART).missing).toHaveLength(492);
  });

  it.each([
    ['semicolons', CHART.replace(/("[^"]*")|,/g, (_, quoted) => quoted ?? ';')],
    ['tabs and CR', CHART.replace(/("[^"]*")|,/g, (_, quoted) => quoted ?? '\t').replaceAll('\n', '\r')],
    [
      'a title, blank rows and a note',
      `My "chart,,\n\n${CHART.replace('\nC0', '\n,,,\nReturns\nC0')}By me\n`,
    ],
    [
      'other headings',
      CHART.replace(/.*/, 'Op Code,Instruction,Length (bytes),T-States,Zero,N flag,HF,Carry'),
    ],
    ['0x', CHART.replace(/^(CB )?([\dA-F]{2}),/gm, (_, cb, byte) => `0x${cb ? 'cb' : ''}${byte},`)],
    ['$', CHART.replace(/^(CB )?([\dA-F]{2}),/gm, (_, cb, byte) => `${cb ? '$CB ' : ''}$${byte},`)],
    ['h', CHART.replace(/^(CB )?([\dA-F]{2}),/gm, '$1$2h,')],
    ['lost zeros and a date', CHART.replace(/^0/gm, '').replace('8/12', '12-Aug')],
    ['number formats', CHART.replaceAll(',1,4,', ',1E+00,4.00,')],
    ['operands after the opcode', CHART.replace('\n20,', '\n20 nn,').replace('\n10,', '\n10 00,')],
    ['a prefix left to the mnemonic', CHART.replace('CB 46', '46')],
    ['blanks for kept flags', CHART.replaceAll(',-', ',')],
    ['stars and long dashes', CHART.replaceAll(',Z,', ',*,').replaceAll(',-', ',–')],
  ])('reads %s alike', (_, text) => expect(errors(text)).toEqual(ERRORS));

  it('reads columns in any order, M-cycles, decimal opcodes and flags in one cell', () => {
    const chart = 'FLAGS,CYCLES,OPCODE\nZ 0 H -,1,4\n-,4,197\nZ000,2,52008\n----,3,193';
    expect(errors(chart)).toEqual(['CB 28 flags Z000 Z00C']);
    expect(errors(chart, 'T')).toContain('C5 cycles 4 16');
  });

  it('reads a prefix that stands before the mnemonic', () => {
    expect(errors('opcode,mnemonic,bytes\n02,CB RLC D,2\nCB,CB prefix,1\n7E,CB BIT 7 HL,3')).toEqual([
      'CB 7E length 3 2',
    ]);
  });

  it('reads every table of a Markdown page, and none of its prose', () => {
    const page = `# Notes | 2 of them
${'\n'.repeat(60)}
| **Opcode** | Mnemonic | Cycles | Flags | Note |
|:-|-|-:|-|-|
| \`0x04\` | [INC B](#inc) | 4[^1] | \`Z 0 H -\` | "a \\| b |
| **$05** | _DEC B_ | 8 | \\* 1 \\* &ndash; | |

Loads take 8 | 12 cycles.

Bytes | Opcode | Cycles
--- | --- | ---
2 | <code>E2</code> | 8
2 | 20 | 12 (taken)<br>8 (not taken)
`;
    expect(audit(page).errors).toMatchObject([
      { opcode: '05', field: 'cycles', line: 66 },
      { opcode: 'E2', field: 'length' },
    ]);
    expect(audit(page)).toMatchObject({ rows: 4, checked: 14 });
  });

  it('reads a Markdown grid', () => {
    const head = [...'0123456789ABCDEF'].map((digit) => `x${digit}|`).join('');
    const grid = `| |${head}\n${'|-'.repeat(17)}|\n|**Ex**||POP HL<br>1 12|LD (C),A<br>2&nbsp;8<br>- - - -|`;
    expect(errors(grid)).toEqual(['E2 length 2 1']);
  });

  it('reads JSON keyed by opcode, or listed in order, and gives its lines', () => {
    const inc = { mnemonic: 'INC', bytes: 1, cycles: [4], flags: { Z: 'Z', N: '0', H: 'H', C: 'C' } };
    const keyed = {
      unprefixed: { '0x04': inc },
      cbprefixed: { '0x46': { length: 2, cycles: [16], flags: [...'Z01-'] } },
    };
    expect(errors(JSON.stringify(keyed))).toEqual(['04 flags Z0HC Z0H-', 'CB 46 cycles 16 12']);
    expect(audit(JSON.stringify(keyed, null, 1)).errors[0].line).toBe(3);
    const list = (at, row) => Array.from({ length: 256 }, (_, index) => (index === at ? row : {}));
    const listed = {
      Unprefixed: list(0x20, { TCyclesBranch: 12, TCyclesNoBranch: 12, TimingBranch: [{ Type: 'fetch' }] }),
      CBPrefixed: list(0x20, { Length: 1 }),
    };
    expect(errors(JSON.stringify(listed))).toEqual(['20 cycles 12 8', 'CB 20 length 1 2']);
    expect(errors('[{ "opcode": 32, "bytes": 1 }]')).toEqual(['20 length 1 2']);
  });

  it('tells a 6502 chart, and reads its marks for pages and its lists of flags', () => {
    const chart = `opcode,mnemonic,bytes,cycles,flags
BD,"LDA abs,X",3,4*,"N,Z"
9D,"STA abs,X",3,5+,-
B1,"LDA (zp),Y",2,5 (6 if page crossed),cZidbvN
D0,BNE,2,2,none
F0,BEQ,2,2/3/5,--------
18,CLC,1,2,C
4A,LSR A,1,2,0-----ZC
E8,INX,1,2,NZC
00,BRK,2,7,I
02,???,0,0,
03,illegal,0,0,`;
    expect(errors(chart)).toEqual(['9D cycles 5+ 5', 'F0 cycles 2/3/5 4/3/2', 'E8 flags N---ZC N---Z-']);
    expect(audit(chart)).toMatchObject({ cpu: '6502', cycleUnits: [] });
    expect(audit(chart).missing).toHaveLength(151 - 9);
    expect(errors('opcode,mnemonic,N Z C I D V\n69,ADC,+++--+\n38,SEC,--0---')).toEqual([
      '38 flags -----0 -----1',
    ]);
  });

  it.each(['csv', 'json'])('passes its own exports as %s', (format) => {
    expect(audit(exportChart(format, 'T'))).toMatchObject({ rows: 500, errors: [], cycleUnits: ['T'] });
    expect(audit(exportChart(format, 'M', '6502'))).toMatchObject({ cpu: '6502', rows: 256, errors: [] });
  });

  it('reads a column for each outcome of a branch', () => {
    expect(errors('opcode,cycles,cycles if taken\n20,8,12\n00,4,\nC0,20,20')).toEqual(['C0 cycles 20 8']);
    expect(errors('opcode,mCycles,mCyclesNotTaken\n20,3,2\n00,1,-\nC0,5,3')).toEqual(['C0 cycles 3 2']);
  });

  it.each([
    ['', 'chart.csv: the file is empty'],
    ['a,b\n1,2', 'no heading row'],
    ['opcode,bytes\n', 'no opcodes below the heading'],
    ['Title\nopcode,bytes\n00,1\nZZ,1', 'line 4: "ZZ" is not an opcode'],
    ['opcode,bytes\n40 to 47,1', '"40 to 47" is not an opcode'],
    ['opcode,cycles\n00,fast', 'line 2: "fast" is not a number of cycles'],
    ['opcode,z\n00,H', 'line 2: "H" is not -, 0, 1'],
    ['opcode,mnemonic,bytes\n01,LD BC,nn,3', 'line 2 has more cells'],
    ['opcode,bytes\n00,"1', 'not valid CSV'],
    ['a\n'.repeat(10_001), 'limited to 10000 lines'],
  ])('refuses bad input (%#)', (text, reason) => expect(() => audit(text)).toThrow(reason));

  it.each(['M', 'T'])('passes its own export in %s-cycles', (unit) => {
    expect(audit(exportChart('csv', unit))).toMatchObject({
      rows: 500,
      errors: [],
      missing: [],
      cycleUnits: [unit],
    });
    const call = JSON.parse(exportChart('json', unit)).instructions.find(({ opcode }) => opcode === 'C4');
    expect(call).toMatchObject(
      unit === 'M' ? { cycles: 6, cyclesNotTaken: 3 } : { cycles: 24, cyclesNotTaken: 12 },
    );
  });
});

describe('mcycle table', () => {
  const folder = mkdtempSync(join(tmpdir(), 'mcycle-table-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const table = (content, ...flags) => {
    writeFileSync(join(folder, 'my chart.csv'), content);
    const command = ['dist/harness/cli/mcycle.js', 'table', join(folder, 'my chart.csv'), ...flags];
    return spawnSync(process.execPath, command, { encoding: 'utf8' });
  };

  it('exits 1 with the errors as JSON, from UTF-16', () => {
    const { status, stdout } = table(Buffer.from(`\ufeff${CHART}`, 'utf16le'), '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).errors[4]).toMatchObject({
      opcode: 'E2',
      field: 'length',
      found: '2',
      expected: '1',
    });
  });

  it('reads a Windows code page, dashes included', () => {
    const chart = '\xdcbung 3;;\r\nopcode;bytes;flags\r\n00;1;\x96\r\n04;1;Z0H\x96\r\n37;1;\x96\x96\x961\r\n';
    const { stdout } = table(Buffer.from(chart, 'latin1'), '--json');
    expect(JSON.parse(stdout).errors).toMatchObject([{ opcode: '37', found: '---1', expected: '-001' }]);
  });

  it.each(['504b03041400', 'd0cf11e0a1b1'])('asks for CSV in place of the workbook %s', (start) => {
    expect(table(Buffer.from(start, 'hex'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('my chart.csv: is a workbook; save the sheet as CSV'),
    });
  });

  it('exits 0 for a right chart, and 2 for one that states nothing', () => {
    expect(table('opcode,bytes\n00,1')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('0 of 1'),
    });
    expect(table('opcode,bytes\n00,')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no row gives'),
    });
  });
});
