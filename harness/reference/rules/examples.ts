import { basename } from 'node:path';
import { hex } from '../../../model/bits.js';
import { COLOR } from '../../../specs/rules/sources.js';
import { debugSupportOf } from '../../consoles/facets/debugger.js';
import { readSources } from './citations.js';

/**
 * A short program in examples/rules: a header, an empty line, and its source. It is given an entry point and the
 * names of the I/O registers that it uses (`rIE`, `PPUCTRL`). On the NES, labels called `Nmi` and `Irq` become the
 * vectors. The workbench opens it stopped at the label `Show`. Each line of the header is a comment:
 *
 *     The caption: what happens, and why.
 *     Rules: halt.bug          The pages that show it.
 *     Model: cgb               Default: dmg. A colour model gets a colour cartridge, unless there is
 *                              also `Header: monochrome`.
 *     Cycles: 1-6              The ranges to draw, counted from `Show`, or from `Before` cycles before it.
 *     Mark: 2 3                The cycles to highlight.
 *     Signals: IME; IF; A      Rows: the logic analyser's signals, `DOT`, or `NAME = EXPRESSION` in the
 *                              debugger's language. A comparison is drawn as a wire.
 *     Lines: LINE = LABEL; …   Scanlines whose modes are drawn, three frames after the rest.
 *     Screen:                  Show the picture, three frames after the rest.
 *     Expect: A = $02; …       At the label `Done`. The page shows the measured value, and a test checks it.
 */
export interface Example {
  readonly name: string;
  readonly caption: string;
  readonly rules: readonly string[];
  readonly system: string;
  readonly model: string;
  /** Without its header. */
  readonly body: string;
  /** The whole program, as the workbench gets it. */
  readonly source: string;
  /** What the rules say of the machine at the label `Done`. Only the specs use the values. */
  readonly expected: readonly { readonly expression: string; readonly value: string }[];
  /** How many cycles before the label `Show` the diagram starts. */
  readonly before: number;
  /** The ranges of cycles to draw, counting from 1. */
  readonly cycles: readonly (readonly [first: number, last: number])[];
  readonly marked: readonly number[];
  readonly signals: readonly string[];
  readonly lines: readonly { readonly line: number; readonly label: string }[];
  readonly screen: boolean;
}

export function readExamples(): Example[] {
  return readSources('examples/rules', '.asm').map(({ path, lines }) => {
    const end = lines.indexOf('');
    const header = lines.slice(0, end).map((line) => line.replace(/^; ?/, ''));
    const field = (name: string): string | undefined =>
      header.find((line) => line.startsWith(`${name}:`))?.slice(name.length + 1);
    const list = (name: string, separator: string | RegExp): string[] =>
      (field(name)?.split(separator) ?? []).map((item) => item.trim()).filter(Boolean);
    const pairs = (name: string): string[][] => list(name, ';').map((item) => item.split(/ = (.*)/));
    const caption = header.filter((line) => !/^[A-Z]\w+:/.test(line));
    const model = field('Model')?.trim() ?? 'dmg';
    const body = lines.slice(end + 1).join('\n');
    const system = model === 'nes' ? 'nes' : 'gameboy';
    const usesColour = COLOR.includes(model) && field('Header')?.trim() !== 'monochrome';
    return {
      name: basename(path, '.asm'),
      caption: caption.join(' '),
      rules: list('Rules', ' '),
      system,
      model,
      body,
      source: `${caption.map((line) => `; ${line}\n`).join('')}\n${preamble(system, usesColour, body)}\n${body}\n`,
      expected: pairs('Expect').map(([expression, value]) => ({ expression, value })),
      before: Number(field('Before') ?? 0),
      cycles: list('Cycles', ' ').map((range) => range.split('-').map(Number) as [number, number]),
      marked: list('Mark', ' ').map(Number),
      signals: list('Signals', ';'),
      lines: pairs('Lines').map(([line, label = '']) => ({ line: Number(line), label })),
      screen: field('Screen') !== undefined,
    };
  });
}

/** Names the registers that the body uses, and leads to its first line. A link then needs no other file. */
function preamble(system: string, usesColour: boolean, body: string): string {
  const words = new Set(body.replace(/;.*/g, '').match(/\w+/g));
  const names = debugSupportOf(system).info.ioRegisters.flatMap(({ name, address }) => {
    const symbol = system === 'nes' ? name : `r${name}`;
    return words.has(symbol) ? [`DEF ${symbol} EQU $${hex(address, 4)}`] : [];
  });
  const vectors = ['Nmi', 'Main', 'Irq'].map((label) => (words.has(label) ? label : 'Main'));
  const start =
    system === 'nes'
      ? ['SECTION "Vectors", PRG[$FFFA]', `    dw ${vectors.join(', ')}`, 'SECTION "Main", PRG[$E000]']
      : [
          'SECTION "Entry", ROM0[$100]\n    nop\n    jp Main',
          ...(usesColour ? ['SECTION "Uses colour", ROM0[$143]\n    db $80'] : []),
          'SECTION "Main", ROM0[$150]',
        ];
  return [...names, ...start, 'Main:'].join('\n');
}
