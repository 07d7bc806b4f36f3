import type { GameBoy } from '../../../../model/gameboy/machine.js';
import { Phase } from '../../../../model/gameboy/ppu/phase.js';
import type { Choices, Convention } from '../../../core/facets/trace-conventions.js';
import type { InterruptSource, Row, Source, TraceView } from '../../../core/facets/trace.js';
import { override } from '../../../core/override.js';
import { byteText } from '../../../core/facets/trace-rows.js';
import { At } from './fields.js';
import { isMemory, sourceOf } from './sources.js';
import { IF, INTERRUPTS } from '../observe.js';
import type { StepKind } from '../../../core/machine.js';
import { GameBoyMachine } from '../machine.js';
import { GameBoySteering } from './steering.js';

const LY = 0xff44;
const FIXED_LY = 0x90;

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

export class GameBoyView implements TraceView {
  readonly machine: GameBoyMachine;
  private lyFixed: boolean | undefined = undefined;
  private cycleScale = 0;

  constructor(
    private readonly gameBoy: GameBoy,
    private readonly choices: Choices,
    private readonly spelling: Spelling,
  ) {
    this.machine = new GameBoyMachine(gameBoy);
    override(gameBoy.memory.io, 'read', (read) => (address) => {
      const value = read(address);
      if (address !== LY || value === FIXED_LY) return value;
      this.lyFixed ??= choices.get(LY_READS) === 'fixed';
      return this.lyFixed ? FIXED_LY : value;
    });
  }

  capture(row: Row): void {
    const { cpu, memory, hardware } = this.gameBoy;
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
    row[At.Cycles] = cycleOrigin + this.machine.cycles * this.cycleScale;
  }

  step(): StepKind {
    return this.machine.step();
  }

  steer(): GameBoySteering {
    return new GameBoySteering(this.machine);
  }

  beam(): string {
    const { ppu } = this.gameBoy.hardware;
    const mode = ppu.access.mode();
    if (ppu.phase === Phase.Off) return 'LCD off'.padEnd(23);
    return `line:${String(ppu.video.line).padEnd(3)} dot:${String(ppu.dot).padEnd(3)} mode:${mode}`;
  }

  source(address: number, value: number): Source {
    if (address === LY && this.lyFixed)
      return { kind: 'device', text: 'LY, which this log has had fixed at $90' };
    return sourceOf(this.gameBoy, address, value, () => this.beam().replace(/ +/g, ' ').trim());
  }

  lost(address: number, value: number): boolean {
    // MBC2's RAM is four bits wide.
    const bits =
      address >> 13 === 5 && this.gameBoy.hardware.cartridge.header.mapper === 'mbc2' ? 0x0f : 0xff;
    return isMemory(address) && ((this.gameBoy.peek(address) ^ value) & bits) !== 0;
  }

  interruptAt(address: number): InterruptSource | undefined {
    // A log may have run the handler's first instruction already.
    const index = (address - 0x40) >> 3;
    return INTERRUPTS[index] && { name: INTERRUPTS[index].name, address: IF, mask: 1 << index };
  }

  interruptState(): string {
    const { cpu } = this.gameBoy;
    const ime = cpu.ime ? '1' : cpu.imePending ? '0 (EI has yet to take effect)' : '0';
    return `IME is ${ime}, IE is $${byteText(this.gameBoy.peek(0xffff))} and IF is $${byteText(this.gameBoy.peek(IF))}`;
  }
}
