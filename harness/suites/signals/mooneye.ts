import { hex } from '../../../model/bits.js';
import type { Feature } from '../../emulators/emulator.js';
import type { Verdict } from '../../core/results.js';
import type { MooneyeExpectation } from '../suite.js';
import type { Sight, Watcher } from './signal.js';

const REGISTERS = [...'bcdehl'];
const PASS = String.fromCharCode(3, 5, 8, 13, 21, 34);
const FAIL = '\x42'.repeat(REGISTERS.length);

/** Fibonacci numbers for a pass and $42 for a failure: in B to L at `LD B,B`, and on the serial port. */
export class MooneyeWatcher implements Watcher {
  readonly needs: string;
  readonly isObservable: boolean;
  readonly wantsBreakpoints: boolean;
  private readonly usesSerial: boolean;
  private otherBreakpoint?: string;

  constructor({ channel }: MooneyeExpectation, features: readonly Feature[]) {
    this.wantsBreakpoints = channel !== 'serial' && features.includes('breakpoint');
    this.usesSerial = channel !== 'breakpoint' && features.includes('serial');
    this.isObservable = this.wantsBreakpoints || this.usesSerial;
    this.needs = channel ?? 'breakpoint or serial';
  }

  watch({ breakpoints = [], serial }: Sight): Verdict | undefined {
    for (const registers of this.wantsBreakpoints ? breakpoints : []) {
      const values = String.fromCharCode(...REGISTERS.map((name) => registers[name]));
      if (values === PASS || values === FAIL) return verdictOf(values);
      // Older ROMs fail with any other values, but so would a stray `LD B,B`: wait and see.
      this.otherBreakpoint = REGISTERS.map(
        (name) => `${name.toUpperCase()}=$${hex(registers[name] ?? 0)}`,
      ).join(' ');
    }
    const sent = this.usesSerial ? [PASS, FAIL].find((values) => serial.includes(values)) : undefined;
    return sent === undefined ? undefined : verdictOf(sent);
  }

  conclude(): Verdict | undefined {
    if (!this.otherBreakpoint) return undefined;
    return { status: 'fail', reason: `LD B,B ran with ${this.otherBreakpoint}, not the Fibonacci numbers` };
  }
}

function verdictOf(values: string): Verdict {
  return values === PASS ? { status: 'pass' } : { status: 'fail', reason: 'the ROM signalled failure ($42)' };
}
