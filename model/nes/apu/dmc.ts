import type { State } from '../../snapshot.js';
import { NEVER } from '../clock.js';

/** CPU cycles a bit. */
const PERIODS = [428, 380, 340, 320, 286, 254, 226, 214, 190, 160, 142, 128, 106, 84, 72, 54];

/** The delta modulation channel: $4010-$4013. It plays bytes that DMA brings to a one-byte buffer. [nes.apu.dmc] */
export class Dmc {
  /** From 0 to 127. */
  output = 0;
  irq = false;
  /** The next byte to fetch, and how many are left. */
  address = 0xc000;
  bytesLeft = 0;
  /** The cycle from which DMA will try to halt the CPU for a byte. */
  haltAt = NEVER;
  /** CPU cycles until the next bit. Periods are even, so it always runs out as a put cycle begins. */
  timer = PERIODS[0] - 1;
  period = PERIODS[0];
  private irqEnabled = false;
  private loops = false;
  private sampleAddress = 0xc000;
  private sampleLength = 1;
  /** -1 when empty. */
  private buffer = -1;
  private shifter = 0;
  private bitsLeft = 8;
  private silent = true;
  /** DMA is asked for only between these cycles. They lag behind the sample's start and end. [nes.dma.dmc-abort] */
  private fetchesFrom = 0;
  private fetchesUntil = 0;

  get isSounding(): boolean {
    return !this.silent || this.buffer >= 0;
  }

  /** Cycles until the buffer is next emptied, if that will call for DMA. */
  get cyclesToRequest(): number {
    return this.fetchesUntil > 0 ? this.timer + (this.bitsLeft - 1) * this.period : NEVER;
  }

  wantsByteOn(cycle: number): boolean {
    return cycle >= this.haltAt && cycle < this.fetchesUntil;
  }

  write(register: number, value: number): void {
    if (register === 0) {
      this.irqEnabled = value >= 0x80;
      this.loops = (value & 0x40) !== 0;
      this.period = PERIODS[value & 0x0f];
      if (!this.irqEnabled) this.irq = false;
    } else if (register === 1) {
      this.output = value & 0x7f;
    } else if (register === 2) {
      this.sampleAddress = 0xc000 | (value << 6);
    } else {
      this.sampleLength = (value << 4) + 1;
    }
  }

  /** Bit 4 of a write to $4015. [nes.dma.dmc] */
  setEnabled(enabled: boolean, cycle: number): void {
    this.irq = false;
    if (!enabled) {
      this.stop(cycle);
    } else if (this.bytesLeft === 0) {
      this.restart();
      this.fetchesFrom = reachesDma(cycle);
      this.fetchesUntil = NEVER;
      if (this.buffer < 0) this.haltAt = this.fetchesFrom;
    }
  }

  /** Takes the byte that DMA fetched. The sample ends now, while that byte has still to play. [nes.apu.dmc-irq] */
  deliver(byte: number, cycle: number): void {
    this.buffer = byte;
    this.haltAt = NEVER;
    if (this.bytesLeft === 0) return;
    this.address = 0x8000 | ((this.address + 1) & 0x7fff);
    if (--this.bytesLeft > 0) return;
    if (this.loops) return this.restart();
    this.stop(cycle);
    if (this.irqEnabled) this.irq = true;
  }

  /** Runs the `cycles` that end at `time`. */
  run(cycles: number, time: number): void {
    for (this.timer -= cycles; this.timer <= 0; this.timer += this.period) this.playBit(time + this.timer);
    if (time < this.fetchesUntil) return;
    this.fetchesUntil = 0;
    this.haltAt = NEVER;
  }

  rebase(cycles: number): void {
    this.fetchesFrom = Math.max(this.fetchesFrom - cycles, 0);
    if (this.fetchesUntil !== NEVER) this.fetchesUntil = Math.max(this.fetchesUntil - cycles, 0);
    if (this.haltAt !== NEVER) this.haltAt -= cycles;
  }

  persist(state: State): void {
    this.output = state.value('output', this.output);
    this.irq = state.value('irq', this.irq);
    this.address = state.value('address', this.address);
    this.bytesLeft = state.value('bytesLeft', this.bytesLeft);
    this.haltAt = state.value('haltAt', this.haltAt);
    this.timer = state.value('timer', this.timer);
    this.period = state.value('period', this.period);
    this.irqEnabled = state.value('irqEnabled', this.irqEnabled);
    this.loops = state.value('loops', this.loops);
    this.sampleAddress = state.value('sampleAddress', this.sampleAddress);
    this.sampleLength = state.value('sampleLength', this.sampleLength);
    this.buffer = state.value('buffer', this.buffer);
    this.shifter = state.value('shifter', this.shifter);
    this.bitsLeft = state.value('bitsLeft', this.bitsLeft);
    this.silent = state.value('silent', this.silent);
    this.fetchesFrom = state.value('fetchesFrom', this.fetchesFrom);
    this.fetchesUntil = state.value('fetchesUntil', this.fetchesUntil);
  }

  private playBit(time: number): void {
    const level = this.output + (this.shifter & 1 ? 2 : -2);
    if (!this.silent && level >= 0 && level <= 127) this.output = level;
    this.shifter >>= 1;
    if (--this.bitsLeft > 0) return;
    this.bitsLeft = 8;
    this.silent = this.buffer < 0;
    if (this.silent) return;
    this.shifter = this.buffer;
    this.buffer = -1;
    this.haltAt = Math.max(time, this.fetchesFrom);
  }

  private stop(cycle: number): void {
    this.bytesLeft = 0;
    this.fetchesUntil = Math.min(this.fetchesUntil, reachesDma(cycle));
  }

  private restart(): void {
    this.address = this.sampleAddress;
    this.bytesLeft = this.sampleLength;
  }
}

/** DMA learns that a sample has started or stopped on the get cycle of the second APU cycle after. */
function reachesDma(cycle: number): number {
  return (cycle & ~1) + 4;
}
