import { DOTS_PER_SECOND } from '../../../../model/gameboy/clock.js';
import type { GameBoy } from '../../../../model/gameboy/machine.js';
import { Phase } from '../../../../model/gameboy/ppu/phase.js';
import { Step } from '../../../../model/sm83/cpu.js';
import type { Choices, Convention } from '../../../core/facets/trace-conventions.js';
import {
  type InterruptSource,
  type Observer,
  type Row,
  type Source,
  StepKind,
  type Subject,
} from '../../../core/facets/trace.js';
import { override } from '../../../core/override.js';
import { byteText } from '../../../core/facets/trace-rows.js';
import { At } from './fields.js';
import { cellOf, isMemory, sourceOf } from './sources.js';
import { IF, INTERRUPTS, watchGameBoy } from './watch.js';

const LY = 0xff44;
const FIXED_LY = 0x90;
const OUTPUT_LENGTH = 200;

export const LY_READS: Convention = {
  name: 'ly',
  values: { real: 'LY counts lines, as on hardware', fixed: 'LY is fixed at $90' },
};

export const CYCLE_UNIT: Convention = {
  name: 'cycle-unit',
  values: { m: 'CY counts M-cycles', t: 'CY counts T-cycles' },
};

/** How a log spells what is not in the CPU's registers. */
export interface Spelling {
  /** The count on the first line. Undefined if the log has no counts, so that their unit is never asked. */
  readonly cycleOrigin: number | undefined;
  readonly ifMask: number;
}

export class GameBoySubject implements Subject {
  output = '';
  private lyFixed: boolean | undefined = undefined;
  private cycleScale = 0;
  /** The count of M-cycles, and the time, when the CPU last changed speed. */
  private baseCycles = 0;
  private baseDots: number;

  constructor(
    private readonly machine: GameBoy,
    private readonly choices: Choices,
    private readonly spelling: Spelling,
  ) {
    this.baseDots = machine.dots;
    machine.onSerial = (byte) =>
      (this.output = (this.output + String.fromCharCode(byte)).slice(-OUTPUT_LENGTH));
    override(machine.memory.io, 'read', (read) => (address) => {
      const value = read(address);
      if (address !== LY || value === FIXED_LY) return value;
      this.lyFixed ??= choices.get(LY_READS) === 'fixed';
      return this.lyFixed ? FIXED_LY : value;
    });
  }

  get model(): string {
    return this.machine.profile.name;
  }

  get warnings(): readonly string[] {
    return this.machine.warnings;
  }

  get cycles(): number {
    return this.cyclesAt(this.machine.clock.cycleDots);
  }

  get seconds(): number {
    return this.machine.dots / DOTS_PER_SECOND;
  }

  get interruptible(): boolean {
    const { cpu, hardware } = this.machine;
    return (cpu.ime || cpu.imePending) && (hardware.interrupts.enabled & 0x1f) !== 0;
  }

  capture(row: Row): void {
    const { cpu, memory, hardware } = this.machine;
    const { cycleOrigin, ifMask } = this.spelling;
    row[At.A] = cpu.a;
    row[At.F] = cpu.f;
    for (let index = 0; index < 6; index++) row[At.B + index] = cpu.bytes[index];
    row[At.Sp] = cpu.sp;
    row[At.Pc] = cpu.pc;
    for (let offset = 0; offset < 4; offset++)
      row[At.Code + offset] = memory.peek((cpu.pc + offset) & 0xffff);
    row[At.Ime] = cpu.ime ? 1 : 0;
    row[At.Ie] = hardware.interrupts.enabled;
    row[At.If] = hardware.interrupts.readFlags() & ifMask;
    if (cycleOrigin === undefined) return;
    this.cycleScale ||= this.choices.get(CYCLE_UNIT) === 't' ? 4 : 1;
    row[At.Cycles] = cycleOrigin + this.cycles * this.cycleScale;
  }

  step(): StepKind {
    const { machine } = this;
    const { cycleDots } = machine.clock;
    const step = machine.step();
    if (machine.clock.cycleDots !== cycleDots) {
      this.baseCycles = this.cyclesAt(cycleDots);
      this.baseDots = machine.dots;
    }
    if (step === Step.Instruction) return StepKind.Instruction;
    return step === Step.Dispatch ? StepKind.Interrupt : StepKind.Sleep;
  }

  peek(address: number): number {
    return this.machine.peek(address);
  }

  beam(): string {
    const { ppu } = this.machine.hardware;
    const mode = ppu.access.mode();
    if (ppu.phase === Phase.Off) return 'LCD off'.padEnd(23);
    return `line:${String(ppu.video.line).padEnd(3)} dot:${String(ppu.dot).padEnd(3)} mode:${mode}`;
  }

  watch(observer: Observer): void {
    watchGameBoy(this.machine, observer);
  }

  cell(address: number): number {
    return cellOf(this.machine, address);
  }

  source(address: number, value: number): Source {
    if (address === LY && this.lyFixed)
      return { kind: 'device', text: 'LY, which this log has had fixed at $90' };
    return sourceOf(this.machine, address, value, () => this.beam().replace(/ +/g, ' ').trim());
  }

  lost(address: number, value: number): boolean {
    // MBC2's RAM is four bits wide.
    const bits =
      address >> 13 === 5 && this.machine.hardware.cartridge.header.mapper === 'mbc2' ? 0x0f : 0xff;
    return isMemory(address) && ((this.peek(address) ^ value) & bits) !== 0;
  }

  interruptAt(address: number): InterruptSource | undefined {
    // A log may have run the handler's first instruction already.
    const index = (address - 0x40) >> 3;
    return INTERRUPTS[index] && { name: INTERRUPTS[index].name, address: IF, mask: 1 << index };
  }

  interruptState(): string {
    const { cpu } = this.machine;
    const ime = cpu.ime ? '1' : cpu.imePending ? '0 (EI has yet to take effect)' : '0';
    return `IME is ${ime}, IE is $${byteText(this.peek(0xffff))} and IF is $${byteText(this.peek(IF))}`;
  }

  private cyclesAt(cycleDots: number): number {
    return this.baseCycles + (this.machine.dots - this.baseDots) / cycleDots;
  }
}
