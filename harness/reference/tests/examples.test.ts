import { describe, expect, it } from 'vitest';
import type { CycleFigure, LineFigure } from '../../core/figure.js';
import { readExamples } from '../rules/examples.js';
import { runExample } from '../rules/run-example.js';
import { RULES } from '../../../specs/rules/index.js';

const EXAMPLES = readExamples();
const figureOf = (name: string) => runExample(EXAMPLES.find((example) => example.name === name)!).figures[0];
const cyclesOf = (name: string) => (figureOf(name) as CycleFigure).cycles;
const signal = (name: string, row: number) =>
  cyclesOf(name)
    .map(({ values }) => values[row])
    .join(' ');
const modeLengths = (name: string, span: number) =>
  (figureOf(name) as LineFigure).lines.map(({ spans }) => spans[span].dots);

it.each(EXAMPLES)('$name ends as its rules say, on a revision that they hold for', (example) => {
  const { figures, results } = runExample(example);
  expect(results).toEqual(example.expected);
  expect(example.rules).not.toEqual([]);
  for (const id of example.rules)
    expect(RULES.find((rule) => rule.id === id)?.models, id).toContain(example.model);
  const drawn = figures.flatMap((figure) => (figure.kind === 'cycles' ? figure.cycles : []));
  expect(drawn.at(-1)?.number).toBe(example.cycles.at(-1)?.[1]);
  expect(drawn.filter(({ marked }) => marked).map(({ number }) => number)).toEqual(example.marked);
});

describe('the diagram shows what its caption says', () => {
  it('the HALT bug fetches one address twice', () => {
    const [halt, first, second] = cyclesOf('halt-bug');
    expect([first.address, second.address]).toEqual([halt.address! + 1, halt.address! + 1]);
  });

  it('one instruction runs between EI and a dispatch of five M-cycles', () => {
    expect(cyclesOf('ei-delay').map(({ step }) => step)).toEqual([
      'ei',
      'inc b',
      ...Array(5).fill('timer interrupt'),
      'jr Done',
    ]);
    expect(
      cyclesOf('dispatch')
        .slice(3)
        .map(({ access }) => access)
        .join(' '),
    ).toBe('fetch idle idle write write fetch');
  });

  it('a push onto IE leads to $0000', () => {
    expect(cyclesOf('ie-push').filter(({ marked }) => marked)).toMatchObject([
      { address: 0xffff, data: 1 },
      { address: 0 },
    ]);
  });

  it('TIMA is 0 for one M-cycle, and IF follows', () => {
    expect(signal('timer-reload', 0)).toMatch(/FF 00 80 80 80$/);
    expect(signal('timer-reload', 1)).toMatch(/00 04 04 04$/);
  });

  it('LY is 153 for one M-cycle', () => {
    expect(signal('line-153', 1)).toBe('152 152 152 153 0 0 0 0');
  });

  it('OAM DMA moves its first byte two M-cycles after the write, and its last 159 later', () => {
    const arrival = (row: number) => cyclesOf('oam-dma').find(({ values }) => values[row] === 'AA')!.number;
    expect([arrival(0), arrival(3)]).toEqual([4, 163]);
  });

  it('mode 3 takes its penalties from HBlank', () => {
    expect((figureOf('scanline') as LineFigure).lines[0].spans.map(({ dots }) => dots)).toEqual([
      80, 172, 204,
    ]);
    expect(modeLengths('mode3-scroll', 1)).toEqual([172, 173, 175, 179, 172]);
    expect(modeLengths('mode3-window', 1)).toEqual([172, 178]);
    expect(modeLengths('mode3-objects', 1)).toEqual([172, 183, 181, 178, 189]);
    expect(modeLengths('mode3-objects', 2)).toEqual([204, 193, 195, 198, 187]);
  });

  it("a hijacked BRK pushes B and takes the NMI's vector", () => {
    const [fetch, , , , status, vector] = cyclesOf('nes-hijack');
    expect([fetch.step, status.data! & 0x10, vector.address]).toEqual(['brk', 0x10, 0xfffa]);
  });

  it('the VBlank flag rises in line 241, unless a read comes just before', () => {
    expect(cyclesOf('nes-vblank').find(({ values }) => values[2] === '1')).toMatchObject({
      marked: true,
      values: ['241', '3', '1', '1'],
    });
    expect(cyclesOf('nes-vblank-race').at(-1)!.values).toEqual(['241', '14', '0']);
  });

  it("the NES's OAM DMA steals 513 cycles", () => {
    const stolen = cyclesOf('nes-oam-dma').filter(({ step }) => step === 'DMA');
    expect(stolen.at(-1)!.number - stolen[0].number + 1).toBe(513);
  });
});
