import type { State } from '../../snapshot.js';
import { Channel } from './channel.js';
import { Register } from './registers.js';
import type { Revision } from './revision.js';
import { TICKS_PER_SECOND } from './ticks.js';

/** How far each NR32 level shifts a sample right. [apu.wave.level] */
const LEVEL_SHIFTS = [4, 0, 1, 2];
/** Ticks that a trigger takes to reach the period counter. [apu.wave.trigger] */
const TRIGGER_TICKS = 3;

/**
 * Channel 3. Its period counter runs at 2 MiHz; each overflow moves to the next of 32 four-bit samples and
 * fetches that sample's byte from wave RAM into a buffer. [apu.wave.playback]
 */
export class Wave extends Channel {
  readonly ram = new Uint8Array(16);
  /** NR33 and the low bits of NR34. */
  period = 0;
  level = 0;
  /** A fetch has outlived the note, and will take its address from the CPU. */
  strayFetch = false;
  private dacEnabled = false;
  private ticksToFetch = 0;
  private position = 0;
  private buffer = 0;
  /** The channel is reading wave RAM on this very tick. */
  private fetching = false;

  constructor(revision: Revision) {
    super(revision, 256);
  }

  get dacOn(): boolean {
    return this.dacEnabled;
  }

  get volume(): number {
    return 15 >> LEVEL_SHIFTS[this.level];
  }

  get output(): number {
    if (!this.on) return 0;
    return (this.position & 1 ? this.buffer & 15 : this.buffer >> 4) >> LEVEL_SHIFTS[this.level];
  }

  get frequency(): number {
    return TICKS_PER_SECOND / 32 / (0x800 - this.period);
  }

  run(_phase: number, ticks: number): void {
    if (!this.on) return;
    this.ticksToFetch -= ticks;
    this.fetching = false;
    if (this.ticksToFetch > 0) return;

    const span = 0x800 - this.period;
    const excess = 0 - this.ticksToFetch;
    this.ticksToFetch = span - (excess % span);
    this.fetching = this.ticksToFetch === span;
    this.position = (this.position + 1 + ((excess / span) | 0)) & 31;
    this.buffer = this.ram[this.position >> 1];
  }

  ticksToStep(): number {
    return this.ticksToFetch;
  }

  setDac(enabled: boolean): void {
    this.dacEnabled = enabled;
    if (enabled || !this.on) return;
    this.on = false;
    // Stopping hands the address lines back to the CPU, beneath any fetch that is under way. [apu.wave.stop-fetch]
    if (this.revision.playingRamAccess === 'never') return;
    if (this.ticksToFetch === 1) this.strayFetch = true;
    else if (this.fetching && !this.revision.lateCgb) this.buffer = this.ram[Register.NR30 & 15];
  }

  /** Ends a stray fetch, with the address of the CPU's next M-cycle. */
  finishFetch(address: number): void {
    this.strayFetch = false;
    this.buffer = this.ram[address & 15];
  }

  readRam(offset: number): number {
    return this.ramOpen ? this.ram[this.ramAddress(offset)] : 0xff;
  }

  writeRam(offset: number, value: number): void {
    if (this.ramOpen) this.ram[this.ramAddress(offset)] = value;
  }

  override writeControl(value: number, phase: number, lengthClock: boolean): void {
    this.period = ((value & 7) << 8) | (this.period & 0xff);
    super.writeControl(value, phase, lengthClock);
  }

  override powerOff(): void {
    super.powerOff();
    this.period = this.level = this.ticksToFetch = this.position = this.buffer = 0;
    this.dacEnabled = this.fetching = false;
  }

  override persist(state: State): void {
    super.persist(state);
    state.cells('ram', this.ram);
    this.period = state.value('period', this.period);
    this.level = state.value('level', this.level);
    this.dacEnabled = state.value('dacEnabled', this.dacEnabled);
    this.ticksToFetch = state.value('ticksToFetch', this.ticksToFetch);
    this.position = state.value('position', this.position);
    this.strayFetch = state.value('strayFetch', this.strayFetch);
    this.buffer = state.value('buffer', this.buffer);
    this.fetching = state.value('fetching', this.fetching);
  }

  /** The buffer is left alone, so its high nibble plays until the first fetch, which is of sample 1. */
  protected restart(): void {
    if (this.on && this.ticksToFetch === 1) {
      // A fetch is under way, and its address falls to 0 beneath it.
      if (!this.revision.color) this.corruptRam(((this.position + 1) & 31) >> 1);
      this.buffer = this.ram[0];
    }
    this.position = 0;
    this.fetching = false;
    this.ticksToFetch = 0x800 - this.period + TRIGGER_TICKS;
  }

  /** The DMG selects a playing channel's RAM only during a fetch. [apu.wave.ram-access] */
  private get ramOpen(): boolean {
    const access = this.revision.playingRamAccess;
    return !this.on || access === 'always' || (access === 'duringFetch' && this.fetching);
  }

  /** A playing channel owns the address lines. */
  private ramAddress(offset: number): number {
    return this.on ? this.position >> 1 : offset;
  }

  /** Wave RAM is four rows of four bytes: the row being read spills into row 0. [apu.wave.corruption] */
  private corruptRam(address: number): void {
    if (address < 4) this.ram[0] = this.ram[address];
    else this.ram.copyWithin(0, address & 12, (address & 12) + 4);
  }
}
