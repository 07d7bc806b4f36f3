import { hex } from '../../../model/bits.js';
import type { Feature } from '../../emulators/emulator.js';
import type { Verdict } from '../../core/results.js';
import type { TrapExpectation } from '../suite.js';
import type { Sight, Watcher } from './signal.js';

/** The program ends in a jump or branch to itself. One address means a pass, and every other a failure. */
export class TrapWatcher implements Watcher {
  readonly needs = 'breakpoint';
  readonly wantsBreakpoints = true;
  readonly isObservable: boolean;

  constructor(
    private readonly expected: TrapExpectation,
    features: readonly Feature[],
  ) {
    this.isObservable = features.includes('breakpoint');
  }

  watch({ breakpoints = [] }: Sight): Verdict | undefined {
    const trap = breakpoints.find((registers) => registers.pc !== undefined);
    if (!trap) return undefined;
    const { pc, ...others } = trap;
    const { address } = this.expected;
    if (pc === address) return { status: 'pass' };
    const state = Object.entries(others).map(([name, value]) => ` ${name.toUpperCase()}=$${hex(value)}`);
    const where = `trapped at $${hex(pc, 4)}${state.length > 0 ? ` with${state.join('')}` : ''}`;
    return { status: 'fail', reason: `${where}; success is the loop at $${hex(address, 4)}` };
  }

  conclude(): undefined {
    return undefined;
  }
}
