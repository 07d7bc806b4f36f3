import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../files/package.js';
import { planFiles } from '../../vectors/generator/files.js';
import { opcodeName } from '../../vectors/generator/generate.js';
import { CPUS } from '../../consoles/index.js';
import { createSm83Stepper } from '../../consoles/gameboy/sm83-stepper.js';
import { SM83 } from '../../consoles/gameboy/sm83.js';
import { compareVector } from '../../vectors/compare.js';
import { opcodesOf } from '../../vectors/opcodes.js';
import { parseVectors } from '../../vectors/read.js';
import { peekOf } from '../../core/vector.js';
import { Mode } from '../../../model/sm83/bus.js';
import { Sm83, Step } from '../../../model/sm83/cpu.js';
import { workspace } from '../../cli/tests/support.js';
import { bundledVectors } from './support.js';

const { mcycle, path } = workspace();
const interruptVectors = () => bundledVectors().filter(({ slack }) => slack);
const vectorNamed = (start) => interruptVectors().find(({ name }) => name.startsWith(start));

describe('vectors/', () => {
  it('is what `mcycle generate interrupts` writes', () => {
    expect(mcycle('generate', 'interrupts', '--out', 'fresh').status).toBe(0);
    const contents = (folder) =>
      readdirSync(folder)
        .filter((name) => name.endsWith('.json'))
        .map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8')]);
    expect(contents(packagePath('vectors'))).toEqual(contents(path('fresh')));
  });

  // Worked out from the rules, since the model cannot vouch for what it generated.
  it.each([
    ['enabling a request (timer)', { handler: 0x50, pushed: 2, marks: 0, if: 0, ime: 0 }],
    ['lowest of several (serial)', { handler: 0x58, pushed: 2, marks: 0, if: 0x10, ime: 0 }],
    ['cancelled (STAT)', { handler: 0x00, pushed: 2, marks: 0, if: 2, ime: 0 }],
    ['one instruction after EI (VBlank)', { handler: 0x40, pushed: 2, marks: 1, if: 0, ime: 0 }],
    ['EI twice (VBlank)', { handler: 0x40, pushed: 2, marks: 0, if: 0, ime: 0 }],
    ['EI then HALT (joypad)', { handler: 0x60, pushed: 1, marks: 0, if: 0, ime: 0 }],
    ['an instruction runs twice (STAT)', { marks: 2, if: 2, ime: 0 }],
    ['woken with IME clear (STAT)', { marks: 1, if: 2, ime: 0 }],
  ])('says what the rules say: %s', (name, expected) => {
    const { initial, final, cycles } = vectorNamed(name);
    const [high, low] = cycles.filter((cycle) => cycle?.[2] === 'write').slice(-2);
    const marks = ((final.b << 8) + final.c - (initial.b << 8) - initial.c) & 0xffff;
    const dispatch = low && { handler: final.pc & 0xfff8, pushed: (high[1] << 8) + low[1] - initial.pc };
    expect({ ...dispatch, marks, if: final.if, ime: final.ime }).toEqual(expected);
  });
});

describe('the interrupt vectors', () => {
  class DispatchesAndRuns extends Sm83 {
    step() {
      return super.step() === Step.Dispatch ? super.step() : Step.Instruction;
    }
  }
  class DispatchesAfterwards extends Sm83 {
    step() {
      super.step();
      return this.ime && this.bus.pendingInterrupts() ? super.step() : Step.Instruction;
    }
  }
  class RunsOnAfterEi extends DispatchesAndRuns {
    step() {
      super.step();
      return this.imePending ? super.step() : Step.Instruction;
    }
  }
  class WakesInAStepOfItsOwn extends Sm83 {
    step() {
      if (this.mode !== Mode.Halted || !this.bus.pendingInterrupts()) return super.step();
      this.bus.idle(0);
      this.mode = Mode.Running;
      return Step.Sleep;
    }
  }
  /** Pan Docs' order: two idle cycles, the pushes, and one more for the jump. No opcode is fetched. */
  class DispatchesWithoutFetching extends Sm83 {
    step() {
      if (this.mode !== Mode.Running || !this.ime || !this.bus.pendingInterrupts()) return super.step();
      this.pc++;
      this.dispatch();
      this.bus.idle(0);
      return Step.Dispatch;
    }
  }
  const failures = (step) =>
    interruptVectors()
      .filter((vector) => compareVector(SM83, vector, step(vector), 'bus').length > 0)
      .map(({ name }) => name);

  it.each([
    DispatchesAndRuns,
    DispatchesAfterwards,
    RunsOnAfterEi,
    WakesInAStepOfItsOwn,
    DispatchesWithoutFetching,
  ])('pass a correct CPU that %o', (Cpu) =>
    expect(failures(createSm83Stepper((bus) => new Cpu(bus)))).toEqual([]),
  );

  const spoilt = (spoil) => {
    const step = createSm83Stepper();
    return failures((vector) => {
      const answer = step(vector);
      spoil(answer);
      return answer;
    });
  };

  it("pass a CPU that reports IF's unused bits as set", () => {
    const withOnes = ({ final }) => {
      final.if |= 0xe0;
      final.ram.find(([address]) => address === 0xff0f)[1] |= 0xe0;
    };
    expect(spoilt(withOnes)).toEqual([]);
  });

  it('still notice one cycle too many, a wrong handler and pushes in the wrong order', () => {
    const { name } = vectorNamed('enabling a request');
    expect(spoilt(({ cycles }) => cycles.push(null))).toContain(name);
    expect(spoilt(({ final }) => (final.pc += 8))).toContain(name);
    expect(spoilt(({ cycles }) => cycles.reverse())).toContain(name);
  });
});

describe('the generator', () => {
  it.each(CPUS)('makes valid vectors for every opcode of the $name', (cpu) => {
    const step = cpu.createStepper();
    for (const opcode of opcodesOf(cpu)) {
      const [file] = planFiles(cpu, [opcodeName(opcode)], { count: 2 });
      for (const vector of parseVectors(JSON.parse(file.text()), file.name).vectors) {
        expect(cpu.opcodeAt(peekOf(vector.initial), vector.initial.pc)).toBe(opcode);
        expect(compareVector(cpu, vector, step(vector), 'bus'), vector.name).toEqual([]);
      }
    }
  });

  it('gives the same vectors for the same seed, and others for another', () => {
    const text = (topic, seed) => planFiles(SM83, [topic], { seed, count: 5 })[0].text().split('\n').slice(1);
    expect(text('0xCB46', 7)).toEqual(text('cb 46', 7));
    expect(text('cb46', 8)).not.toEqual(text('cb46', 7));
    expect(opcodesOf(SM83)).toHaveLength(500);
  });

  it.each([
    [['d3'], 'd3: the sm83 has no such instruction'],
    [['halt-bgu'], 'did you mean halt-bug?'],
    [['00', '01'], 'makes 2 files; give --out DIR'],
  ])('refuses %j', (topics, message) => {
    const { status, stderr } = mcycle('generate', ...topics);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});
