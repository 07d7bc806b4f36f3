import type { Steering } from '../../core/facets/trace-steering.js';
import { counted, formatCount } from '../../core/text.js';
import { listed } from '../../core/words.js';
import type { Drift } from '../result.js';

/** Emulators run their PPU before or after each instruction, so a steady lag still wavers by this many cycles. */
const JITTER = 6;

/** Counts the times that the log's timing was let stand, and sums them up. */
export class Tally {
  total = 0;
  /** The interrupts that the reference had first, and those that the log has taken. */
  readonly awaited = new Set<string>();
  readonly taken = new Set<string>();
  private kinds = new Map<string, { count: number; line: number; plural: string }>();
  private latest: string[] = [];
  private latestLine = 0;
  private first: string | undefined;
  /** The bounds on the PPU's lag that every sighting so far has allowed. */
  private sightings = 0;
  private least = -Infinity;
  private most = Infinity;
  /** How far the log's count of cycles is from the reference's, for as long as that has not changed. */
  clockOffset = 0;

  /** `what` is such as `read of LY`, and `example` says how this one differed. */
  note(what: string, plural: string, line: number, example: () => string): void {
    const kind = this.kinds.get(what) ?? { count: 0, line, plural };
    this.kinds.set(what, kind);
    kind.count++;
    this.total++;
    if (this.latestLine !== line) [this.latestLine, this.latest] = [line, []];
    this.latest.push(what);
    this.first ??= example();
  }

  noteLag(least: number, most: number): void {
    this.sightings++;
    this.least = Math.max(this.least, least);
    this.most = Math.min(this.most, most);
  }

  /** A copy without what was noted on `line`, which is the latest. */
  upTo(line: number): Tally {
    const copy: Tally = Object.assign(new Tally(), structuredClone(this), { latestLine: 0 } as object);
    for (const what of this.latestLine === line ? this.latest : []) {
      const kind = copy.kinds.get(what);
      if (kind && --kind.count === 0) copy.kinds.delete(what);
      if (--copy.total === 0) copy.first = undefined;
    }
    return copy;
  }

  describe(steering: Steering, cycleName: string): Pick<Drift, 'text' | 'offset' | 'followed'> {
    const followed = [...this.kinds].map(([what, { count, line }]) => ({ what, count, line }));
    const counts = [...this.kinds].map(([what, { count, plural }]) => counted(count, what, plural));
    const offset = this.describeOffset(steering, cycleName);
    const missing = [...this.awaited].filter((name) => !this.taken.has(name));
    const never = missing.length > 0 && `It never takes the ${listed(missing)}`;
    const sentences = [
      `Drift: ${this.first}`,
      `Followed the log through ${listed(counts, 6)}`,
      offset,
      never,
    ];
    const text = `${sentences.filter(Boolean).join('. ')}.`;
    return { text, offset, followed };
  }

  private describeOffset(steering: Steering, cycleName: string): string | undefined {
    const [least, most] = [Math.min(this.least, this.most), Math.max(this.least, this.most)].map(Math.round);
    if (Number.isFinite(least) && this.least - this.most <= JITTER && least * most > 0) {
      const [near, far] = [least, most].map(Math.abs).sort((a, b) => a - b);
      const size = `${near === far ? '' : `${formatCount(near)} to `}${counted(far, cycleName)}`;
      const cause = steering.causeOfLag(least, most);
      return `Its PPU is ${this.sightings > 1 ? 'a constant ' : ''}${size} ${least > 0 ? 'late' : 'early'}${cause ? `, ${cause}` : ''}`;
    }
    const { clockOffset } = this;
    if (clockOffset === 0) return undefined;
    return `Its count of cycles is a constant ${formatCount(Math.abs(clockOffset))} too ${clockOffset > 0 ? 'high' : 'low'}`;
  }
}
