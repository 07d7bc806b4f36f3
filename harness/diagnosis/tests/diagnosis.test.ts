import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { diagnoseRuns, EvidenceCollector } from '../index.js';
import { createFaultyStepper } from '../../consoles/gameboy/faults/inject.js';
import { faultsNamed } from '../../consoles/facets/faults.js';
import { packagePath } from '../../files/package.js';
import { bundledVectorSuite } from '../../suites/bundled-vectors.js';
import { mergeResults } from '../../report/merge.js';
import { verify } from '../../suites/verify.js';
import { SM83 } from '../../consoles/gameboy/sm83.js';
import { workspace } from '../../cli/tests/support.js';
import { bundledVectors, diagnoseFaults, named } from './support.js';

const { mcycle, path } = workspace();
const suite = bundledVectorSuite();
const only = (pattern) => bundledVectors().filter(({ name }) => pattern.test(name));

afterEach(() => vi.unstubAllEnvs());

describe('a catalogued mistake', () => {
  it('is named with its opcodes and its rule', () => {
    expect(diagnoseFaults('adc-half-carry')).toEqual([
      {
        text: expect.stringMatching(/^H is wrong in ADC, only when carry is set, .*: 8 opcodes, \d+ failing/),
        fault: 'adc-half-carry',
        rules: ['alu.adc.half-carry'],
        // Twice a nibble is never $F, so in ADC A,A the carry in cannot decide H.
        opcodes: [0x88, 0x89, 0x8a, 0x8b, 0x8c, 0x8d, 0x8e, 0xce],
      },
    ]);
  });

  it('is named beside others in the same instructions', () => {
    const names = ['push-low-first', 'branches-cost-the-same', 'z80-timings'];
    expect(named(diagnoseFaults(names.join('+')))).toEqual(names);
  });

  it('is not named at a level that cannot show it', () => {
    const names = 'sra-clears-carry+push-low-first+bit-hl-4-cycles';
    expect(named(diagnoseFaults(names, 'cycles'))).toEqual(['sra-clears-carry', 'bit-hl-4-cycles']);
    expect(named(diagnoseFaults(names, 'state'))).toEqual(['sra-clears-carry']);
  });

  it('is only suspected when few of its opcodes ran', () => {
    const [sentence] = diagnoseFaults('z80-timings', 'bus', only(/^c5 /));
    expect(sentence).toMatchObject({ suspects: ['z80-timings'], text: expect.stringContaining('Too few') });
    expect(sentence.fault).toBeUndefined();
  });

  it('leaves findings of the same size however many vectors fail', () => {
    const step = createFaultyStepper(faultsNamed('and-clears-h'));
    const collector = new EvidenceCollector(SM83, 'bus');
    const sizes = [1, 50].map((rounds) => {
      for (let round = 0; round < rounds; round++)
        for (const each of only(/^a0 /)) collector.add(each, step(each));
      return JSON.stringify(collector.findings()).replace(/\d+/g, '0').length;
    });
    expect(sizes[1]).toBe(sizes[0]);
  });
});

describe('a mistake that is not in the catalogue', () => {
  async function diagnose(mistakes, level = 'bus') {
    vi.stubEnv('MISTAKE', mistakes);
    vi.stubEnv('LEVEL', level);
    const emulators = [`module:${packagePath('harness/diagnosis/tests/mistakes.mjs')}`];
    const { diagnoses = [] } = await verify({ suites: [suite], emulators, jobs: 1, timeout: 60 });
    const withoutCount = (text) => text.replace(/(, |: )[\d,]+ failing vectors\.$/, '');
    return diagnoses
      .map(({ fault, suspects, text, rules = [] }) =>
        [fault ?? suspects ?? withoutCount(text), ...rules].join(' | '),
      )
      .sort();
  }

  it('is described by field, place and condition', async () => {
    const mistakes =
      'cp-forgets-n+dec-clears-carry+one-adc-drops-h+jr-offset-unsigned+rl-ignores-carry+swap-never-zero';
    expect(await diagnose(mistakes)).toMatchInlineSnapshot(`
      [
        "C is wrong in DEC, exactly when carry is set (it should not change): 8 opcodes | alu.inc-dec.carry",
        "H is wrong in \`adc a, d\` (it is clear and should be set): 1 opcode | alu.adc.half-carry",
        "N is wrong in CP (it is clear and should be set): 9 opcodes | alu.sub.flags",
        "PC is wrong in JR and JR cc, only when bit 7 of the operand is set (it is 256 too high): 5 opcodes",
        "The result is wrong in RL, exactly when carry is set (it is 1 too low; also wrong: Z): 8 opcodes | alu.shift.flags",
        "Z is wrong in SWAP, exactly when the operand is 0 (it is clear and should be set): 8 opcodes | alu.shift.flags",
      ]
    `);
    expect(await diagnose('push-is-short+set-hl-is-slow+pop-high-first+no-daa+if-not-cleared'))
      .toMatchInlineSnapshot(`
      [
        "IF is wrong in interrupt dispatch, a choice between requests, a dispatch that pushes onto IE and 4 more (it keeps its old value) | interrupt.dispatch | interrupt.priority | interrupt.ie-push",
        "The bus activity is wrong in POP (the right accesses come in the wrong order): 4 opcodes | cpu.timing.access-order",
        "The cycle count is wrong in PUSH (1 cycle too few): 4 opcodes | cpu.timing.cycles",
        "The cycle count is wrong in RES and SET with \`[hl]\` (1 cycle too many): 16 opcodes | cpu.timing.cycles",
        "The emulator reports an error in DAA: 1 opcode",
      ]
    `);
  });

  it('is described once when it is in every instruction', async () => {
    expect(await diagnose('pc-runs-ahead', 'state')).toEqual([
      'PC is wrong in nearly every instruction (it is 1 too high): 498 opcodes',
    ]);
    expect(await diagnose('t-cycles', 'cycles')).toMatchInlineSnapshot(`
      [
        "The cycle count is wrong in nearly every instruction (it is four times too high, as if T-cycles were counted): 498 opcodes | cpu.timing.cycles",
      ]
    `);
  });
});

describe('failing ROMs', () => {
  const publicRun = (tests) => ({ emulator: 'mine', suite: 'shootout', tests });
  const texts = (tests) => diagnoseRuns([publicRun(tests)]).map(({ text }) => text);

  it('are one group when nearly all of a family and subsystem fail', () => {
    const family = (name, failing) =>
      Array.from({ length: 20 }, (_, i) => ({
        ...{ id: `${name}/${i}`, family: name, subsystem: 'apu', rules: ['apu.trigger'] },
        status: i < failing ? 'fail' : 'pass',
      }));
    expect(texts([...family('other', 17), ...family('samesuite', 19)])).toEqual([
      '19 of 20 `samesuite apu` ROMs fail. Most read their results from PCM12 or PCM34, so check that first.',
      '17 of 20 `other apu` ROMs fail, so look first for something that they all need.',
    ]);
    expect(texts(family('other', 16))).toEqual([
      '"A trigger starts a channel whose DAC is on": 16 of 20 ROMs that test this rule fail, such as `other/0`.',
    ]);
  });

  it('make at most four groups, and the rest are counted', () => {
    const rules = [
      'apu.pcm',
      'apu.trigger',
      'halt.bug',
      'dma.transfer',
      'timer.reload-delay',
      'no.such-rule',
    ];
    const found = texts(rules.map((rule) => ({ id: rule, status: 'fail', rules: [rule] })));
    expect(found).toHaveLength(5);
    expect(found[4]).toMatch(/^2 other ROMs fail\./);
  });

  it('are only counted while a check as basic fails', () => {
    const check = { title: 'DIV counts', finding: 'DIV is stuck', needs: [] };
    const checks = [{ id: 'timer/div', status: 'timeout', reason: 'no end', milestone: 'timer', check }];
    const tests = [
      { id: 'a', status: 'fail', milestone: 'cpu', rules: ['alu.daa'] },
      { id: 'b', status: 'fail', milestone: 'timer', rules: ['timer.rates'] },
      { id: 'c', status: 'fail', milestone: 'quirks', rules: ['halt.bug'] },
    ];
    const found = diagnoseRuns([publicRun(tests), { emulator: 'mine', suite: 'bundled', tests: checks }]);
    expect(found.map(({ rules, text }) => rules?.[0] ?? text)).toEqual([
      'alu.daa',
      'DIV is stuck: no end.',
      '2 other ROMs fail too. Each relies on much, so mend the above first.',
    ]);
  });
});

describe('the commands', () => {
  it('merge shards into the diagnosis of the whole run, which no shard has', async () => {
    const options = {
      suites: [suite],
      filters: [
        'instructions/push',
        'instructions/call',
        'instructions/call-cc',
        'instructions/rst',
        'instructions/ret-cc',
      ],
      emulators: ['fault:z80-timings'],
      jobs: 1,
    };
    const whole = await verify(options);
    const shards = [];
    for (const index of [1, 2, 3]) shards.push(await verify({ ...options, shard: { index, count: 3 } }));
    const merged = mergeResults(
      shards.map((results) => ({ file: 'shard', results: JSON.parse(JSON.stringify(results)) })),
    );
    expect(named(whole.diagnoses)).toEqual(['z80-timings']);
    expect(shards.flatMap(({ diagnoses }) => named(diagnoses))).not.toContain('z80-timings');
    expect(JSON.stringify(merged)).toBe(JSON.stringify(whole));
  });

  it('lead with it, in the terminal, in JSON and in the reports', () => {
    const flags = [packagePath('vectors', 'halt-bug.json'), '-e', 'fault:no-halt-bug'];
    expect(mcycle('vectors', ...flags).stdout).toMatch(/^> There is no HALT bug.*\[halt\.bug\]\n/);
    expect(named(JSON.parse(mcycle('vectors', ...flags, '--json').stdout).diagnoses)).toEqual([
      'no-halt-bug',
    ]);

    const { stdout } = mcycle(
      'verify',
      '-s',
      'bundled-vectors',
      '-f',
      'daa',
      '-e',
      'fault:daa-ignores-n',
      '-o',
      'out',
    );
    expect(stdout).toMatch(/^.*\n {2}cpu 0\/1\n {2}Fix next\n {2}1\. DAA ignores N.*\[alu\.daa\]/);
    const { runs } = JSON.parse(readFileSync(path('out/results.json'), 'utf8'));
    expect(runs[0].tests[0].rules).toEqual(['alu.daa']);
  });

  it("keep generated vectors out of the reference's score, and only the reference's", async () => {
    const { runs } = await verify({
      suites: [suite],
      filters: ['halt'],
      emulators: ['reference', 'fault:instant-dma'],
      jobs: 1,
    });
    expect(runs.map(({ unscored }) => unscored !== undefined)).toEqual([true, false]);
  });
});
