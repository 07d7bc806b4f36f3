import { describe, expect, it } from 'vitest';
import type { MatrixData } from '../html/matrix-data.js';
import { renderHtml } from '../index.js';
import { ruleFinder } from '../../diagnosis/rule-links.js';
import { blankPng, resultsOf, ruleOf, runOf, vectorFile } from './samples.js';

function matrixOf(page: string): MatrixData {
  return JSON.parse(/<script id="matrix-data"[^>]*>(.*?)<\/script>/.exec(page)![1]);
}

describe('rules', () => {
  it.each([
    ['s/timer/*.gb', 'timer/div.gb', true],
    ['s/timer/*.gb', 'timer/more/div.gb', false],
    ['s/**/{div,tima}.gb', 'timer/more/tima.gb', true],
    ['other/**', 'timer/div.gb', false],
    ['s/11-op a,(hl).gb', '11-op a,(hl).gb', true],
    ['s/*.gb (DMG)', 'which.gb (DMG)', true],
    ['s/*.gb (DMG)', 'which.gb (GBC)', false],
  ])('match the evidence %s to %s: %s', (glob, id, matches) => {
    expect(ruleFinder([ruleOf('r', glob)])('s', { id, status: 'fail' })).toEqual(matches ? ['r'] : []);
  });

  it('are embedded when a failure or a diagnosis links to them, and only then', () => {
    const run = runOf('mine', 's', { bad: 'fail', good: 'pass' });
    run.tests[0].rules = ['named', 'unknown'];
    const rules = [ruleOf('evident', 's/bad'), ruleOf('named'), ruleOf('cited'), ruleOf('kept', 's/good')];
    const diagnoses = [{ emulator: 'mine', text: 'Late.', rules: ['cited', 'unknown'] }];
    const page = renderHtml({ ...resultsOf(run), diagnoses }, { rules });
    expect(matrixOf(page).rows.map((row) => row.rules)).toEqual([['evident', 'named'], undefined]);
    expect([...page.matchAll(/Statement of <code>(\w+)/g)].map(([, id]) => id)).toEqual([
      'evident',
      'named',
      'cited',
    ]);
    expect(page).toContain('href="#rule-cited"');
    expect(page).not.toContain('#rule-unknown');
  });
});

describe('opcode maps', () => {
  const maps = (...opcodes: number[]) => {
    const tests = opcodes.map((opcode) => vectorFile(opcode, 9));
    const page = renderHtml(resultsOf({ emulator: 'mine', suite: 'cpu', tests }));
    return [...page.matchAll(/<table class="opcode-map">.*?<\/table>/gs)].map(([table]) => {
      const cells = table.match(/<td.*?<\/td>/g)!;
      return { size: cells.length, failing: cells.findIndex((cell) => cell.includes('class="fail"')) };
    });
  };

  it('put each opcode in its place, with a second table only where there is a prefix', () => {
    expect(maps(0xcb11, 0x27)).toEqual([
      { size: 256, failing: 0x27 },
      { size: 256, failing: 0x11 },
    ]);
    expect(maps(0xcb)).toEqual([{ size: 256, failing: 0xcb }]);
    expect(maps()).toEqual([]);
  });
});

it('stores an image once however many emulators fail against it', () => {
  const [expected, actual] = [blankPng(256, 240, 0), blankPng(256, 240, 255)];
  const tests = [{ id: 't', status: 'fail' as const, screen: { expected, actual } }];
  const page = renderHtml(
    resultsOf({ emulator: 'a', suite: 's', tests }, { emulator: 'b', suite: 's', tests }),
  );
  expect(matrixOf(page).images).toEqual([expected, actual]);
});

it('orders columns by rank, with published ones last however well they did', () => {
  const published = { source: 'X', date: '2026-03-21' };
  const results = resultsOf(
    runOf('theirs', 's', { a: 'pass', b: 'pass' }, { published }),
    runOf('worse', 's', { a: 'fail' }),
    runOf('better', 's', { a: 'pass', b: 'fail' }),
  );
  const { columns, rows } = matrixOf(renderHtml(results));
  expect(columns).toEqual([
    { label: 'better' },
    { label: 'worse' },
    { label: 'theirs', published: '2026-03-21' },
  ]);
  expect(rows[1].cells).toEqual([{ status: 'fail' }, null, { status: 'pass' }]);
});
