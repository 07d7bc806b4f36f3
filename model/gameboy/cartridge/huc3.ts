import type { State } from '../../snapshot.js';
import { type Clock, DOTS_PER_SECOND } from '../clock.js';
import { Mapper } from './mapper.js';

/** What answers at $A000-$BFFF. */
const enum Select {
  ReadOnlyRam = 0x0,
  Ram = 0xa,
  Command = 0xb,
  Response = 0xc,
  Semaphore = 0xd,
  Infrared = 0xe,
}

const READY = 0x01;
const DOTS_PER_MINUTE = DOTS_PER_SECOND * 60;
const MINUTES_PER_DAY = 1440;
/** Where the microcontroller keeps three nibbles of minutes and then three of days. */
const TIME = 0x10;

/**
 * HuC3: banks, and a mailbox to a 4-bit microcontroller that keeps the time. Commands take no time here, the
 * speaker is silent and the infrared sensor sees no light. [huc3.registers]
 */
export class Huc3 extends Mapper {
  private select: number = Select.ReadOnlyRam;
  private command = 0;
  private response = 0;
  private pointer = 0;
  private readonly nibbles = new Uint8Array(256);
  private minuteStartedAt = 0;

  constructor(
    ram: Uint8Array,
    private readonly clock: Clock,
  ) {
    super(ram);
  }

  override writeControl(address: number, value: number): void {
    if (address < 0x2000) this.select = value & 0xf;
    else if (address < 0x4000) this.highBank = value & 0x7f;
    else if (address < 0x6000) this.ramBank = value & 3;
    this.ramEnabled = this.select === Select.Ram || this.select === Select.ReadOnlyRam;
  }

  override readRam(address: number): number {
    if (this.select === Select.Response) return 0x80 | (this.command & 0x70) | this.response;
    if (this.select === Select.Semaphore) return READY;
    return this.select === Select.Infrared ? 0xc0 : super.readRam(address);
  }

  override writeRam(address: number, value: number): void {
    if (this.select === Select.Ram) super.writeRam(address, value);
    else if (this.select === Select.Command) this.command = value & 0x7f;
    else if (this.select === Select.Semaphore && !(value & 1))
      this.execute(this.command >> 4, this.command & 0xf);
  }

  override persist(state: State): void {
    super.persist(state);
    this.select = state.value('select', this.select);
    this.command = state.value('command', this.command);
    this.response = state.value('response', this.response);
    this.pointer = state.value('pointer', this.pointer);
    state.cells('nibbles', this.nibbles);
    this.minuteStartedAt = state.value('minuteStartedAt', this.minuteStartedAt);
  }

  /** [huc3.commands] */
  private execute(operation: number, argument: number): void {
    this.countMinutes();
    if (operation === 1) this.response = this.nibbles[this.advance()];
    else if (operation === 3) this.nibbles[this.advance()] = argument;
    else if (operation === 4) this.pointer = (this.pointer & 0xf0) | argument;
    else if (operation === 5) this.pointer = (this.pointer & 0x0f) | (argument << 4);
    else if (operation === 6 && argument === 0) this.nibbles.copyWithin(0, TIME, TIME + 7);
    else if (operation === 6 && argument === 1) this.nibbles.copyWithin(TIME, 0, 7);
    else if (operation === 6 && argument === 2) this.response = 1;
  }

  private advance(): number {
    const { pointer } = this;
    this.pointer = (pointer + 1) & 0xff;
    return pointer;
  }

  private countMinutes(): void {
    for (
      ;
      this.clock.elapsed - this.minuteStartedAt >= DOTS_PER_MINUTE;
      this.minuteStartedAt += DOTS_PER_MINUTE
    ) {
      if (this.increment(TIME, MINUTES_PER_DAY)) this.increment(TIME + 3, 0x1000);
    }
  }

  /** Says whether the counter of three nibbles wrapped. */
  private increment(at: number, limit: number): boolean {
    const { nibbles } = this;
    const next = ((nibbles[at] | (nibbles[at + 1] << 4) | (nibbles[at + 2] << 8)) + 1) % limit;
    for (let nibble = 0; nibble < 3; nibble++) nibbles[at + nibble] = (next >> (nibble * 4)) & 0xf;
    return next === 0;
  }
}
