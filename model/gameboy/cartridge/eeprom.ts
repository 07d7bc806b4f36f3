import type { State } from '../../snapshot.js';

const enum Pin {
  DataOut = 0x01,
  DataIn = 0x02,
  Clock = 0x40,
  Select = 0x80,
}

/** A start bit, two bits of opcode and eight of address. */
const COMMAND_BITS = 11;
const WORD_BITS = 16;

/** The top four bits of a command. The three that take an address use only the first two. */
const enum Command {
  Lock = 0b0000,
  WriteAll = 0b0001,
  EraseAll = 0b0010,
  Unlock = 0b0011,
  Write = 0b0100,
  Read = 0b1000,
  Erase = 0b1100,
}

/** The 93LC56 on an MBC7 board: 128 words behind four pins. Programming takes no time here. [mbc7.eeprom] */
export class Eeprom {
  private pins: number = Pin.DataOut;
  /** Bits taken since the start bit, which is the first. */
  private bits = 0;
  private command = 0;
  private word = 0;
  private unlocked = false;

  /** Each word is stored low byte first. */
  constructor(private readonly bytes: Uint8Array) {}

  read(): number {
    return this.pins;
  }

  write(value: number): void {
    const rose = ~this.pins & value & Pin.Clock;
    this.pins = (value & (Pin.Select | Pin.Clock | Pin.DataIn)) | (this.pins & Pin.DataOut);
    if (!(value & Pin.Select)) this.finish();
    else if (rose) this.clock(value & Pin.DataIn ? 1 : 0);
  }

  persist(state: State): void {
    this.pins = state.value('pins', this.pins);
    this.bits = state.value('bits', this.bits);
    this.command = state.value('command', this.command);
    this.word = state.value('word', this.word);
    this.unlocked = state.value('unlocked', this.unlocked);
  }

  private get operation(): Command {
    const top = (this.command >> 6) & 0xf;
    return top < Command.Write ? top : top & 0b1100;
  }

  private get offset(): number {
    return (this.command & 0x7f) * 2;
  }

  private clock(bit: number): void {
    if (this.bits === 0 && bit === 0) return;
    if (++this.bits <= COMMAND_BITS) {
      this.command = ((this.command << 1) | bit) & 0x3ff;
      if (this.bits === COMMAND_BITS) this.decode();
    } else if (this.operation === Command.Read) {
      this.shiftOut();
    } else {
      this.word = ((this.word << 1) | bit) & 0xffff;
      if (this.bits === COMMAND_BITS + WORD_BITS) this.program(this.word);
    }
  }

  private decode(): void {
    const { operation } = this;
    if (operation === Command.Read) this.pins &= ~Pin.DataOut;
    else if (operation === Command.Erase || operation === Command.EraseAll) this.program(0xffff);
    else if (operation === Command.Lock || operation === Command.Unlock) {
      this.unlocked = operation === Command.Unlock;
      this.finish();
    }
  }

  /** A read runs on into the following words for as long as it is clocked. */
  private shiftOut(): void {
    const word = this.bytes[this.offset] | (this.bytes[this.offset + 1] << 8);
    const left = COMMAND_BITS + WORD_BITS - this.bits;
    this.pins = (this.pins & ~Pin.DataOut) | ((word >> left) & 1);
    if (left > 0) return;
    this.bits = COMMAND_BITS;
    this.command = (this.command & 0x300) | ((this.command + 1) & 0x7f);
  }

  private program(word: number): void {
    const [start, end] =
      this.operation < Command.Write ? [0, this.bytes.length] : [this.offset, this.offset + 2];
    if (this.unlocked) for (let at = start; at < end; at++) this.bytes[at] = word >> ((at & 1) * 8);
    this.finish();
  }

  /** Between commands the output says "ready". */
  private finish(): void {
    this.bits = 0;
    this.pins |= Pin.DataOut;
  }
}
