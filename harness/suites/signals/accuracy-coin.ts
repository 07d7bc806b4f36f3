import { hex } from '../../../model/bits.js';
import type { Verdict } from '../../core/results.js';
import type { Feature, MemoryRange } from '../../emulators/emulator.js';
import type { AccuracyCoinExpectation } from '../suite.js';
import type { Sight, Watcher } from './signal.js';

/** The low two bits of a result. */
const enum Outcome {
  NotRun,
  Pass,
  Fail,
  Running,
}

/** What a test leaves if it takes the PPU for one of the revisions whose OAM cannot be read. */
const DECLINED = 0xff;

/** One of AccuracyCoin's result bytes: an outcome, with an error code above it. */
export class AccuracyCoinWatcher implements Watcher {
  readonly needs: string;
  readonly memory: MemoryRange;
  isObservable: boolean;
  /** Until the ROM has cleared it, the byte is whatever RAM held at power-on. */
  private wasCleared = false;
  private hasStarted = false;

  constructor(
    { address }: AccuracyCoinExpectation,
    features: readonly Feature[],
    private readonly errors: Readonly<Record<string, string>> = {},
  ) {
    this.needs = `memory at $${hex(address, 4)}`;
    this.memory = [address, 1];
    this.isObservable = features.includes('memory');
  }

  watch({ bytes }: Sight): Verdict | undefined {
    this.isObservable = Boolean(bytes);
    const result = bytes?.[0];
    this.hasStarted ||= this.wasCleared && result === Outcome.Running;
    this.wasCleared ||= result === Outcome.NotRun;
    if (result === undefined || !this.hasStarted) return undefined;
    if (result === DECLINED) {
      return { status: 'fail', reason: 'the ROM skipped the test, because $2004 cannot be read' };
    }
    if ((result & 3) === Outcome.Pass) return { status: 'pass' };
    if ((result & 3) !== Outcome.Fail) return undefined;
    const code = (result >> 2).toString(36).toUpperCase();
    return { status: 'fail', reason: [`error ${code}`, this.errors[code]].filter(Boolean).join(': ') };
  }

  conclude(): Verdict {
    const reason = this.hasStarted
      ? 'the test began, and then hung or crashed'
      : 'the ROM did not get through its start-up, which needs the VBlank flag, OAM DMA and the DMC';
    return { status: 'timeout', reason };
  }
}
