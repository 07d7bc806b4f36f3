import { Readable } from 'node:stream';
import { assembleRom } from '../../assembler/index.js';
import { diffLog, type DiffOptions } from '../index.js';
import { hex } from '../../../model/bits.js';
import { GameBoy, type GameBoyOptions } from '../../../model/gameboy/machine.js';
import { Step } from '../../../model/sm83/cpu.js';

/** A cartridge whose timer handler is `inc d`, `nop`, `reti`. */
export function romOf(main: string, options = {}): Uint8Array {
  const source = `
SECTION "Timer", ROM0[$50]
  inc d :: nop :: reti
SECTION "Entry", ROM0[$100]
  nop :: jp Main
SECTION "Main", ROM0[$150]
Main:
${main}
End: jr End`;
  return assembleRom(source, options).rom;
}

export const START_TIMER = `
  ld a, $F0 :: ldh [$FF05], a :: ldh [$FF06], a
  ld a, 4 :: ldh [$FFFF], a
  xor a :: ldh [$FF0F], a
  ld a, 5 :: ldh [$FF07], a
`;

/** Reads LY, is interrupted while running, and halts with IME set and clear: every convention matters. */
export const BUSY_ROM = romOf(`${START_TIMER}
Loop:
  ldh a, [$FF44]
  ei
  ld b, 24
Spin: dec b :: jr nz, Spin
  halt :: inc e
  di
  halt :: inc c
  xor a :: ldh [$FF0F], a
  jr Loop`);

export function doctor(machine: GameBoy): string {
  const { cpu } = machine;
  const registers = [...'afbcdehl'].map((name) => `${name.toUpperCase()}:${hex(cpu[name])}`);
  const code = [0, 1, 2, 3].map((offset) => hex(machine.peek(cpu.pc + offset)));
  return `${registers.join(' ')} SP:${hex(cpu.sp, 4)} PC:${hex(cpu.pc, 4)} PCMEM:${code}`;
}

export interface Habits extends GameBoyOptions {
  lines?: number;
  ly?: string;
  halt?: string;
  dispatch?: string;
  spell?: (machine: GameBoy) => string;
  /** Makes the emulator wrong. */
  fault?: (machine: GameBoy) => void;
}

/** The log of somebody's emulator. It shares the model with `diff`, and none of its logging. */
export function logOf(rom: Uint8Array, habits: Habits = {}): string[] {
  const { lines: count = 600, ly, halt = 'none', dispatch = 'none', spell = doctor } = habits;
  const machine = new GameBoy(rom, { model: 'dmg', ...habits });
  const { io } = machine.memory;
  const read = io.read.bind(io);
  if (ly === 'fixed') io.read = (address) => (address === 0xff44 ? 0x90 : read(address));
  habits.fault?.(machine);
  const lines: string[] = [];
  let haltLine = '';
  while (lines.length < count) {
    const [line, { dots }] = [spell(machine), machine];
    const step = machine.step();
    if (step === Step.Sleep) {
      if (halt === 'none') continue;
      for (let dot = dots; dot < machine.dots; dot += 4) lines.push(halt === 'next' ? line : haltLine);
    } else if (step === Step.Instruction || dispatch !== 'none') {
      lines.push((haltLine = line));
      if (step === Step.Dispatch && dispatch === 'merged') machine.step();
    }
  }
  return lines.slice(0, count);
}

export function diff(rom: Uint8Array, log: string[] | string | Uint8Array, options: DiffOptions = {}) {
  const bytes = Buffer.from(Array.isArray(log) ? `${log.join('\n')}\n` : log);
  return diffLog(rom, Readable.from([bytes]), options);
}

export function conventionsOf({ conventions }): Record<string, string> {
  return Object.fromEntries(conventions.map(({ name, value }) => [name, value]));
}

/** The number of the first line at which two logs differ. */
export function firstDifference(one: string[], other: string[]): number {
  return one.findIndex((line, index) => line !== other[index]) + 1;
}

/** Runs `after` when the instruction with this opcode has run, with F as it was before. */
export function afterOpcode(opcode: number, after: (cpu, flags: number) => void) {
  return ({ cpu }): void => {
    const execute = cpu.execute.bind(cpu);
    cpu.execute = (running) => {
      const { f } = cpu;
      execute(running);
      if (running === opcode) after(cpu, f);
    };
  };
}
