import { describe, expect, it } from 'vitest';
import { formatMilestone, milestoneScores } from '../../report/milestones.js';
import { diagnoseRuns } from '../index.js';

const values = [{ what: 'A', got: '$00', expected: '$01' }];
const failure = (id, milestone, needs = [], more = {}) => ({
  ...{ id, milestone, status: 'fail' },
  check: { title: `${id} works`, finding: `${id} is wrong`, needs, values, ...more },
});
const crash = (id, stderr) => ({
  ...{ id, milestone: 'quirks', status: 'crash', reason: 'the emulator exited with status 1', stderr },
  check: { title: `${id} works`, needs: [] },
});
const runOf = (tests) => ({ emulator: 'exec:./my emulator', suite: 'bundled', tests });
const diagnose = (...tests) => diagnoseRuns([runOf(tests)]);
const order = (...tests) => diagnose(...tests).map(({ checks }) => checks.join('+'));

describe('failing checks', () => {
  it('give what was seen, what it blocks and how to run it again', () => {
    expect(diagnose(failure('div', 'timer'), failure('lap', 'timing', ['start', 'div']))).toEqual([
      {
        emulator: 'exec:./my emulator',
        text: 'div is wrong: A is $00, and should be $01.',
        ...{ milestone: 'timer', suite: 'bundled', checks: ['div'], blocked: ['lap'] },
        rerun: "mcycle verify --emulator 'exec:./my emulator' --suite bundled --filter div",
      },
    ]);
  });

  it('come in the order of their milestones, and then of how much they block', () => {
    const tests = [failure('a', 'quirks'), failure('b', 'timer'), failure('c', 'timer'), failure('d', 'cpu')];
    expect(order(...tests, failure('e', 'timing', ['c']))).toEqual(['d', 'c', 'b', 'a']);
  });

  it('move up to the milestone of what they block', () => {
    const tests = [failure('a', 'picture'), failure('b', 'timing'), failure('c', 'timer', ['b'])];
    expect(order(...tests)).toEqual(['b', 'a']);
  });

  it('lead their milestone if games rely on them or on what they block, and trail the list if none does', () => {
    const [high, low] = [{ priority: 'high' }, { priority: 'low' }];
    const tests = [
      ...[failure('exact', 'timing', [], low), failure('exacter', 'timing', ['exact'], low)],
      ...[failure('usual', 'timing'), failure('root', 'timing'), failure('leaf', 'timing', ['root'], high)],
      ...[failure('jump', 'timing', [], high), failure('apu', 'sound'), failure('odd', 'quirks')],
    ];
    expect(order(...tests)).toEqual(['apu', 'root', 'jump', 'usual', 'odd', 'exact']);
  });

  it('are not each blamed when three of a folder stop the emulator alike', () => {
    const stuck = (id) => {
      const test = crash(id, 'invalid write to 1001f');
      return { ...test, check: { ...test.check, finding: `${id} stops it` } };
    };
    expect(order(...['mode/a', 'mode/b', 'ram/a'].map(stuck))).toEqual(['mode/a', 'mode/b', 'ram/a']);
    expect(diagnose(...['mode/a', 'mode/b', 'mode/c'].map(stuck))).toMatchObject([
      { text: expect.stringMatching(/^3 checks .* stop the emulator in the same way: .*1001f/) },
    ]);
  });

  it('put no full stop after a question', () => {
    const [{ text }] = diagnose({ ...crash('a', ''), status: 'timeout', reason: 'is it stuck?' });
    expect(text).toBe('Checking "a works" went wrong: is it stuck?');
  });

  it('are one item when they show the same thing', () => {
    const same = { finding: 'Loads are slow' };
    const [found, ...rest] = diagnose(...['a', 'b', 'c'].map((id) => failure(id, 'cpu', [], same)));
    expect([found.checks, rest]).toEqual([['a', 'b', 'c'], []]);
    expect(found.text).toMatch(/^Loads are slow: .*\(and 2 more values\)\.$/);
  });

  it('name the rare parts that are missing once, and last, whatever those block', () => {
    const missing = (id) =>
      failure(id, 'mappers', [], { finding: 'A mapper is missing', rare: `mapper ${id}` });
    const tests = [missing('9'), missing('66'), failure('9/prg', 'mappers', ['9']), failure('a', 'quirks')];
    expect(diagnose(...tests).map(({ text, milestone }) => [text, milestone])).toEqual([
      ['a is wrong: A is $00, and should be $01.', 'quirks'],
      ['A mapper is missing: mapper 9 and mapper 66.', 'quirks'],
    ]);
  });

  it('are all listed, however many', () => {
    expect(diagnose(...Array.from({ length: 200 }, (_, i) => failure(`c${i}`, 'cpu')))).toHaveLength(200);
  });

  it("explain crashes once, in the emulator's own words", () => {
    const trace = '\n    at step (cpu.js:1:2)\n';
    const roms = { ...runOf([{ ...crash('x.nes', 'unknown opcode 0x1a'), check: undefined }]), suite: 'nes' };
    const checks = runOf([
      crash('a', `unknown opcode 0x03${trace}`),
      crash('b', `unknown opcode 0xeb${trace}`),
    ]);
    const error = 'the emulator exited with status 1, saying "unknown opcode';
    expect(diagnoseRuns([checks, roms]).map(({ text }) => text)).toEqual([
      `2 checks (\`a\` and \`b\`) stop the emulator in the same way: ${error} 0x03".`,
      `\`x.nes\` stops the emulator as the check \`a\` does ("a works"): ${error} 0x1a".`,
    ]);
  });

  it('give the place of a Rust panic', () => {
    const stderr = "thread 'main' panicked at src/mmc1.rs:134:9:\nindex out of bounds\nnote: run with more";
    const [{ text }] = diagnose(crash('a', stderr));
    expect(text).toContain('status 1 at src/mmc1.rs:134, saying "index out of bounds"');
  });

  it("quote a Go program's panic, and not its trace", () => {
    const trace = 'goroutine 1 [running]:\nmain.main()\n\t/nes/main.go:161 +0x5de';
    const [{ text }] = diagnoseRuns([runOf([crash('a', `panic: index out of range\n\n${trace}`)])]);
    expect(text).toContain('saying "panic: index out of range"');
  });
});

it('scores milestones without their skips, and calls one absent only on good grounds', () => {
  const pass = (milestone, status = 'pass') => ({ id: `${milestone} ${status}`, milestone, status });
  const line = (...tests) =>
    milestoneScores([runOf(tests)])
      .map(formatMilestone)
      .join('  ');
  const noApu = failure('apu', 'sound', ['div'], { absent: true });
  expect(line(noApu, pass('cpu'), pass('cpu', 'skip'), pass('input', 'skip'))).toBe('cpu ✓  sound: absent');
  const unpressed = { ...pass('input', 'skip'), model: 'dmg' };
  const serial = { ...pass('input'), model: 'dmg' };
  expect(line(serial, unpressed)).toBe('input ✓');
  expect(line(serial, unpressed, unpressed)).toBe('input ✓ (most skipped)');
  expect(line(noApu, failure('div', 'timer'), pass('timer'))).toBe('timer 1/2  sound 0/1');
});
