import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { renderBadge, renderCsv, renderHtml, renderJunit, renderMarkdown, renderTerminal } from '../index.js';
import { measuredEntrants, rank } from '../standings.js';
import { formatPercent } from '../../core/text.js';
import { resultsOf, runOf, unrulyResults, vectorFile } from './samples.js';

const MIXED = runOf('mine', 'roms', { a: 'pass', b: 'fail', c: 'timeout', d: 'crash', e: 'skip' });
const PUBLISHED = runOf(
  'published:x',
  'roms',
  { a: 'pass' },
  { published: { source: 'X', date: '2026-03-21' } },
);

describe('ranking', () => {
  const standings = (...runs: Parameters<typeof resultsOf>) =>
    rank(measuredEntrants(resultsOf(...runs))).standings.map(
      ({ rank, entrant, score }) => `${rank} ${entrant.label} ${score.pass}/${score.total}`,
    );

  it('keeps skips in the total, shares ranks between equals and leaves out published runs', () => {
    expect(
      standings(
        runOf('c', 's', { x: 'fail', y: 'crash' }),
        runOf('a', 's', { x: 'pass', y: 'skip' }),
        runOf('b', 's', { x: 'pass', y: 'fail' }),
        PUBLISHED,
      ),
    ).toEqual(['1 a 1/2', '1 b 1/2', '3 c 0/2']);
  });

  it('uses the suites that every emulator could run', () => {
    expect(
      standings(
        runOf('stepper', 'vectors', { 1: 'pass', 2: 'pass', 3: 'pass' }),
        runOf('stepper', 'roms', { x: 'fail' }),
        runOf('core', 'vectors', { 1: 'skip', 2: 'skip', 3: 'skip' }),
        runOf('core', 'roms', { x: 'pass' }),
      ),
    ).toEqual(['1 core 1/1', '2 stepper 0/1']);
  });

  it('gives no credit for a run that is not scored', () => {
    const own = runOf('mine', 'own', { x: 'pass' }, { unscored: 'it made these vectors' });
    expect(standings(MIXED, own)).toEqual(['1 mine 1/5']);
    expect(renderBadge(resultsOf(MIXED, own))).toContain('1/5 passed');
    expect(renderTerminal(resultsOf(MIXED, own))).toMatch(/own +1\/1 .*not scored\n +total +1\/5/);
  });

  it('tells apart two emulators of one name', () => {
    const named = (emulator: string) => runOf(emulator, 's', { x: 'pass' }, { emulatorName: 'Same' });
    expect(standings(named('exec:a'), named('exec:b'))).toEqual(['1 exec:a 1/1', '1 exec:b 1/1']);
  });

  it('shows 100% only for a full score', () => {
    expect([formatPercent(499_999, 500_000), formatPercent(7, 7), formatPercent(0, 0)]).toEqual([
      '99.9%',
      '100%',
      '–',
    ]);
  });
});

describe('totals', () => {
  it('show every status in the terminal, with the level beside vectors', () => {
    const vectors = {
      emulator: 'mine',
      suite: 'cpu',
      tests: [vectorFile(0, 10), vectorFile(1, 7, 'cycles')],
    };
    const text = renderTerminal(resultsOf(MIXED, vectors));
    expect(text).toContain('roms   1/5  20.0%  1 failed, 1 timed out, 1 crashed, 1 skipped');
    expect(text).toContain('17 of 20 vectors, checking state and cycle count');
    expect(text).toContain('CRASH roms/d');
  });

  it('show skips in Markdown and on the badge, which prefers the emulator under test', () => {
    const results = resultsOf(runOf('reference', 'roms', { a: 'pass' }), MIXED);
    expect(renderMarkdown(results)).toContain('| 2 | mine |  | 1/5 | 3 | 1 | 20.0% |');
    expect(renderMarkdown(results)).toContain('| roms | 1/1 | 1/5 (1 skipped) |');
    expect(renderBadge(results)).toContain('<title>mcycle: mine: 1/5 passed, 1 skipped</title>');
  });

  it('count timeouts and crashes as errors in JUnit, which leaves out published runs', () => {
    const xml = renderJunit(resultsOf(MIXED, PUBLISHED));
    expect(xml).toContain(
      '<testsuites name="mcycle" tests="5" failures="1" errors="2" skipped="1" time="0.000">',
    );
    expect(xml.match(/<(failure|error|skipped)\b/g)).toEqual(['<failure', '<error', '<error', '<skipped']);
  });

  it.each([renderTerminal, renderMarkdown, renderHtml])('are marked as partial by $name', (render) => {
    const results = resultsOf(MIXED);
    expect(render({ ...results, interrupted: true })).toContain('was interrupted');
    expect(render({ ...results, shard: { index: 2, count: 3 } })).toContain('shard 2 of 3');
    expect(render(results)).not.toMatch(/was interrupted|This is shard/);
  });
});

describe('text from emulators stays text', () => {
  const results = unrulyResults();

  it.each([renderTerminal, renderMarkdown, renderHtml, renderCsv, renderJunit, renderBadge])(
    'holds no control character in $name',
    (render) => {
      const text = render(results);
      expect(text).not.toMatch(/[^\P{Cc}\n\t]/u);
      expect(text).toContain('x1b');
    },
  );

  it.each([renderHtml, renderJunit, renderBadge])('opens no tag in $name', (render) => {
    expect(render(results)).not.toMatch(/<img src=x|href="javascript/);
    expect(render(results)).toContain('&lt;/script&gt;&lt;img src=x');
  });

  it('adds no cell, link or tag to Markdown, and cannot leave the code block', () => {
    const [body, command, rest] = renderMarkdown(results).split('````');
    expect(body).not.toMatch(/<img|(?<!\\)\[b|(?<!\\)\*a|&amp; \|/);
    expect(body).toContain('&amp; \\| \\*a\\* \\[b\\](c)');
    expect([command.includes('# heading'), rest]).toEqual([true, '\n']);
  });

  it.each([
    ['=1+1', "'=1+1"],
    ['+1', "'+1"],
    ['-1', "'-1"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['\t=1', "' =1"],
    ['a;=1', "a;'=1"],
    ['op a,(hl) "x"-1', 'op a,(hl) "x"-1'],
  ])('is never a formula in CSV: %j', (id, cell) => {
    const rows = parse(renderCsv(resultsOf(runOf(id, id, { [id]: 'pass' }))), { columns: true });
    expect(rows).toMatchObject([{ emulator: cell, suite: cell, test: cell, status: 'pass' }]);
  });
});

describe('what a report leads with', () => {
  const diagnoses = [{ emulator: 'mine', text: '1. It is wrong.' }];
  const leads = (...runs: Parameters<typeof resultsOf>) => {
    const results = { ...resultsOf(...runs), diagnoses };
    return [
      /^## (.*)/m.exec(renderMarkdown(results))?.[1],
      /<section id="(\w+)"/.exec(renderHtml(results))?.[1],
    ];
  };

  it('is the diagnosis of one emulator, or the ranking of several', () => {
    expect(leads(MIXED, PUBLISHED)).toEqual(['Fix next', 'diagnosis']);
    expect(leads(MIXED, runOf('other', 'roms', { a: 'pass' }))).toEqual(['Ranking', 'ranking']);
  });

  it.each([
    [12, true],
    [300, false],
  ])('with %i blocked checks, has their list unfolded: %s', (length, isOpen) => {
    const blocked = Array.from({ length }, (_, index) => `check-${index}`);
    const item = { ...diagnoses[0], suite: 'roms', checks: ['b'], blocked };
    const html = renderHtml({ ...resultsOf(MIXED), diagnoses: [item] });
    expect(/<details ?(open)?><summary>Blocked until/.exec(html)?.slice(1)).toEqual([
      isOpen ? 'open' : undefined,
    ]);
  });

  it('keeps a sentence from being read as a nested list', () => {
    expect(renderMarkdown({ ...resultsOf(MIXED), diagnoses })).toContain('\n1. 1\\. It is wrong.\n');
  });
});

it("shows the end of the first crash's stderr in the terminal, as text", () => {
  const crash = (id: string) => ({ id, status: 'crash' as const, stderr: `1\n2\n3\n4\r\n\x1b${id}\n` });
  const text = renderTerminal(resultsOf({ ...MIXED, tests: [crash('a'), crash('b')] }));
  expect(text).toContain('CRASH roms/a\n    | 2\n    | 3\n    | 4\n    | \\x1ba\n  CRASH roms/b\n');
  expect(text).not.toContain('x1bb');
});

it('says in Markdown why tests were skipped, the commonest reason first', () => {
  const tests = [...'abbcd'].map((reason, i) => ({ id: `t${i}`, status: 'skip' as const, reason }));
  expect(renderMarkdown(resultsOf({ ...MIXED, tests }))).toContain(
    '- 2 tests: b\n- 1 test: a\n- 1 test: c\n- … and 1 more reason\n',
  );
});
