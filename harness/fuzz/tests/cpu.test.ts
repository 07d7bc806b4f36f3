import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { referenceModule } from '../../emulators/reference.js';
import { CpuCases } from '../cpu/cases.js';
import { SM83_GENERATOR } from '../../consoles/gameboy/fuzz/sm83.js';
import { SM83 } from '../../consoles/gameboy/sm83.js';
import { workspace } from '../../cli/tests/support.js';
import { faulty, fuzzModule, titles } from './support.js';

const { path } = workspace();
const only = ['sm83'];

describe('SM83 cases', () => {
  const sample = (interrupts) =>
    fc.sample(new CpuCases(SM83, SM83_GENERATOR).arbitrary(interrupts), {
      seed: 1,
      numRuns: 2000,
      unbiased: true,
    });
  const cases = sample(true);
  const writes = ({ cycles }) => cycles.flatMap((cycle) => (cycle?.[2] === 'write' ? [cycle[0]] : []));

  it.each([
    ['PC wrapping round', ({ initial, final }) => initial.pc >= 0xfffe && final.pc < 3],
    ['SP wrapping round', ({ initial, final }) => initial.sp < 2 && final.sp >= 0xfffe],
    [
      'a push onto the code',
      (each) => each.final.sp < each.initial.sp && writes(each).includes(each.initial.pc),
    ],
    ['a dispatch that pushes onto IE', (each) => each.trail[0].pause && writes(each)[0] === 0xffff],
    ['EI before a dispatch', ({ trail }) => trail[0].opcode === 0xfb && trail[2]?.pause === 'interrupt'],
    ['the HALT bug', ({ trail }) => trail[0].opcode === 0x76 && trail[1]?.opcode !== undefined],
    ['DAA', ({ trail }) => trail[0].opcode === 0x27],
  ])('include %s', (_, isOne) => expect(cases.some(isOne)).toBe(true));

  it('need no interrupt state and never sleep, for an emulator that takes none', () => {
    for (const { initial, trail } of sample(false)) {
      expect('if' in initial || trail.some(({ opcode }) => opcode === 0x76 || opcode === 0x10)).toBe(false);
    }
  });
});

describe('fuzzing a CPU', () => {
  it('shrinks to one instruction with the least that shows the mistake, and leads with its name', async () => {
    const result = await fuzzModule(faulty('rlca-sets-z'), { only, cases: 1500, out: path('rlca') });
    const finding = result.findings.find(({ listing }) => listing[0] === 'rlca');
    const [{ initial, final }] = JSON.parse(readFileSync(finding.files[0], 'utf8')).vectors;
    expect(finding).toMatchObject({ title: 'Wrong flags in rlca', listing: ['rlca'], confirmed: true });
    expect(initial).toEqual({
      ...{ pc: 0x100, sp: 0xd000, a: 0, f: 0, b: 0, c: 0, d: 0, e: 0, h: 0, l: 0, ime: 0 },
      ram: [[0x100, 0x07]],
    });
    expect(final.f).toBe(0);
    expect(result.diagnoses[0].rules).toEqual(['alu.rotate-a.zero']);
  });

  it('groups duplicates, goes on past them, and repeats itself from a seed and a count', async () => {
    const module = faulty('sra-clears-carry+pop-af-low-nibble');
    const timed = await fuzzModule(module, { only, seconds: 1e-9 });
    const counted = await fuzzModule(module, { only, cases: 2000 });
    expect(titles(counted).sort()).toEqual(['Wrong flags in pop', 'Wrong flags in sra']);
    expect(counted.findings.every(({ count }) => count > 1)).toBe(true);
    const replayed = await fuzzModule(module, { only, cases: timed.cases });
    expect({ ...replayed, seconds: 0 }).toEqual({ ...timed, seconds: 0 });
    const other = await fuzzModule(module, { only, cases: timed.cases, seed: 2 });
    expect(other.findings).not.toEqual(timed.findings);
  });

  it('compares no more than the emulator declares', async () => {
    const module = faulty('z80-timings');
    expect(titles(await fuzzModule({ ...module, level: 'state' }, { only, cases: 300 }))).toEqual([]);
  });

  it('says so when a failure needs state left over from earlier cases', async () => {
    const reference = referenceModule();
    let steps = 0;
    const step = (request, cpu) => {
      const result = reference.step(request, cpu);
      if (++steps === 50) result.final.b ^= 1;
      return result;
    };
    const { findings } = await fuzzModule({ ...reference, step }, { only, cases: 100 });
    expect(findings.map(({ confirmed }) => confirmed)).toEqual([false]);
  });
});
