import { hex } from '../../../model/bits.js';
import type { Feature } from '../../emulators/emulator.js';
import type { Verdict } from '../../core/results.js';
import type { Registers } from '../../core/vector.js';
import type { MooneyeExpectation } from '../suite.js';
import type { Sight, Watcher } from './signal.js';

const REGISTERS = [...'bcdehl'];
const PASS = String.fromCharCode(3, 5, 8, 13, 21, 34);
const FAIL = '\x42'.repeat(REGISTERS.length);

/** A program that is still at work does not keep six registers unchanged for so many frames. */
const RESTING_FRAMES = 3;

/**
 * Fibonacci numbers for a pass and $42 for a failure: in B to L at `LD B,B`, and on the serial port. Older builds
 * only leave them in the registers, and end on the illegal opcode $ED or in a loop.
 */
export class MooneyeWatcher implements Watcher {
  readonly needs: string;
  readonly isObservable: boolean;
  readonly wantsBreakpoints: boolean;
  readonly wantsRegisters: boolean;
  private readonly usesSerial: boolean;
  private otherBreakpoint?: string;
  private resting = { values: '', since: 0 };

  constructor({ channel }: MooneyeExpectation, features: readonly Feature[]) {
    const uses = (way: Feature): boolean => (channel ?? way) === way && features.includes(way);
    this.wantsBreakpoints = uses('breakpoint');
    this.wantsRegisters = uses('registers');
    this.usesSerial = uses('serial');
    this.isObservable = this.wantsBreakpoints || this.wantsRegisters || this.usesSerial;
    this.needs = channel ?? 'breakpoint, registers or serial';
  }

  get isCounting(): boolean {
    return [PASS, FAIL].includes(this.resting.values);
  }

  watch({ breakpoints = [], registers: now, serial, elapsed }: Sight): Verdict | undefined {
    for (const registers of this.wantsBreakpoints ? breakpoints : []) {
      const values = valuesOf(registers);
      if (values === PASS || values === FAIL) return verdictOf(values);
      // Older ROMs fail with any other values, but so would a stray `LD B,B`: wait and see.
      this.otherBreakpoint = REGISTERS.map(
        (name) => `${name.toUpperCase()}=$${hex(registers[name] ?? 0)}`,
      ).join(' ');
    }
    if (this.wantsRegisters && now) {
      const values = valuesOf(now);
      if (values !== this.resting.values) this.resting = { values, since: elapsed };
      if ([PASS, FAIL].includes(values) && elapsed - this.resting.since >= RESTING_FRAMES)
        return verdictOf(values);
    }
    const sent = this.usesSerial ? [PASS, FAIL].find((values) => serial.includes(values)) : undefined;
    return sent === undefined ? undefined : verdictOf(sent);
  }

  conclude(): Verdict | undefined {
    if (!this.otherBreakpoint) return undefined;
    return {
      status: 'fail',
      reason: `the ROM stopped at a breakpoint with ${this.otherBreakpoint}, not the Fibonacci numbers`,
    };
  }
}

function valuesOf(registers: Registers): string {
  return String.fromCharCode(...REGISTERS.map((name) => registers[name]));
}

function verdictOf(values: string): Verdict {
  return values === PASS ? { status: 'pass' } : { status: 'fail', reason: 'the ROM signalled failure ($42)' };
}
