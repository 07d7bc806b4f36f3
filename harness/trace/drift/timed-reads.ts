import { byteText, maskOf, wordText } from '../../core/facets/trace-rows.js';
import { type Steering, Unsettled } from '../../core/facets/trace-steering.js';
import type { Row, TraceDescription, TraceView } from '../../core/facets/trace.js';
import type { RamCell } from '../../core/vector.js';
import type { LoggedLine } from '../reading.js';
import type { Rehearsal } from './rehearsal.js';
import type { Tally } from './tally.js';

/** A loop that waits longer than this for a register to change will wait for ever. It is three frames. */
const STUCK_SECONDS = 0.05;
/** Reads further apart than this are not such a loop. */
const POLL_SECONDS = 0.0005;
/** The 6502's I, which an interrupt straight after a read sets. */
const MASK_FLAG = 0x04;

interface Poll {
  outcome: number;
  since: number;
  last: number;
  /** The last value that the log was found to have read. */
  value?: number;
}

/** Works out what a log's emulator read from a timed register, from the registers that it had afterwards. */
export class TimedReads {
  /** Why a read was not let stand, if that needs saying. */
  remark: string | undefined;
  private readonly polls = new Map<number, Poll>();
  /** The registers that a read can change. */
  private readonly data: number;

  /** `run.row` is the state before the instruction that reads. */
  constructor(
    private readonly description: TraceDescription,
    private readonly run: { view: TraceView; steering: Steering; row: Row; tally: Tally },
    private readonly rehearsal: Rehearsal,
  ) {
    this.data = maskOf(
      description.fields,
      ({ register, digits, name }) => register && digits === 2 && name !== 'SP',
    );
  }

  /** In the middle of an instruction: the value for this read with which it gives the log's registers. */
  decide(address: number, own: number, logged: LoggedLine): number {
    const { rehearsal } = this;
    const { steering, row, tally } = this.run;
    const readings = steering.readings(address, own);
    const isCode = ((address - row[this.description.pc]) & 0xffff) < 3;
    if (readings.length === 0 || isCode) return own;
    const cell: RamCell = [address, own];
    const initial = rehearsal.prepare(row, [cell]);
    const fits = (value: number): boolean => {
      cell[1] = value;
      return rehearsal.gives(initial, logged.row, logged.mask & this.data, MASK_FLAG);
    };
    const poll = this.pollOf(address, logged.row);
    if (fits(own)) return own;
    const likely = [poll.value, ...this.description.fields.map((_, field) => logged.row[field])];
    const value =
      likely.find((each) => each !== undefined && readings.includes(each) && fits(each)) ??
      readings.find(fits);
    if (value === undefined) return own;
    const name = steering.nameOf(address, value ^ own);
    if (poll.last - poll.since > STUCK_SECONDS && !Object.values(Unsettled).includes(name)) {
      this.remark = `In the log, this loop has read the same from ${name} for three frames. No timing explains that.`;
      return own;
    }
    poll.value = value;
    tally.note(`read of ${name}`, `reads of ${name}`, logged.line, () => {
      const place = `$${wordText(row[this.description.pc])}`;
      const isKnown = readings.filter((each) => each !== own && fits(each)).length === 1;
      return `at ${place}, ${name} gives $${byteText(own)} in the reference and ${isKnown ? `$${byteText(value)}` : 'something else'} in the log`;
    });
    return value;
  }

  /** For how long the log has had the same accumulator and flags from reading an address again and again. */
  private pollOf(address: number, row: Row): Poll {
    const { seconds } = this.run.view.machine;
    const outcome = this.description.fields.reduce(
      (sum, { name, flags }, field) => (name === 'A' || flags ? sum * 256 + (row[field] || 0) : sum),
      0,
    );
    const poll = this.polls.get(address) ?? { outcome, since: seconds, last: seconds };
    if (poll.outcome !== outcome || seconds - poll.last > POLL_SECONDS) poll.since = seconds;
    poll.outcome = outcome;
    poll.last = seconds;
    this.polls.set(address, poll);
    return poll;
  }
}
