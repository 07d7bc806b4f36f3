import { hex } from '../../../model/bits.js';
import type { Feature, MemoryRange } from '../../emulators/emulator.js';
import type { Verdict } from '../../core/results.js';
import type { MemoryExpectation } from '../suite.js';
import type { Probe, Sight, Watcher } from './signal.js';

/** One byte that takes the value `pass` or the value `fail`. */
export class MemoryWatcher implements Watcher {
  readonly needs: string;
  readonly memory: MemoryRange;
  isObservable: boolean;
  private atPowerOn?: number;
  private hasChanged = false;
  private value?: number;

  constructor(
    private readonly expected: MemoryExpectation,
    features: readonly Feature[],
  ) {
    this.needs = `memory at $${hex(expected.address, 4)}`;
    this.memory = [expected.address, 1];
    this.isObservable = features.includes('memory');
  }

  /** RAM may power on holding either value, so one that was there from the start counts only at the end. */
  watch({ bytes }: Sight): Verdict | undefined {
    this.isObservable = Boolean(bytes);
    this.value = bytes?.[0];
    this.atPowerOn ??= this.value;
    this.hasChanged ||= this.value !== this.atPowerOn;
    return this.hasChanged ? this.verdict() : undefined;
  }

  async conclude(_: Sight, probe: Probe): Promise<Verdict | undefined> {
    const { address, isCode, pass } = this.expected;
    if (!isCode && !this.hasChanged && this.value === pass && !(await probe.signsOfLife()).memory) {
      const reason = `$${hex(address, 4)} held $${hex(pass)} all along, and the emulator's memory shows nothing that a program writes`;
      return { status: 'fail', reason };
    }
    if (!isCode) return this.verdict();
    if (!this.hasChanged || this.value === undefined) return undefined;
    const reason = `the ROM failed or stopped in its check number ${this.value} (the code at $${hex(address, 4)})`;
    return this.verdict() ?? { status: 'fail', reason };
  }

  private verdict(): Verdict | undefined {
    const { address, pass, fail } = this.expected;
    if (this.value === pass) return { status: 'pass' };
    if (fail === undefined || this.value !== fail) return undefined;
    return { status: 'fail', reason: `$${hex(address, 4)} holds $${hex(fail)}, which means failure` };
  }
}
