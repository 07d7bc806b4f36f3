import { GameBoy, type GameBoyOptions } from '../../../model/gameboy/machine.js';

export const [LCDC, STAT, SCY, SCX, LY, LYC, DMA, BGP, OBP0, OBP1, WY, WX] = Array.from(
  { length: 12 },
  (_, index) => 0xff40 + index,
);
export const IF = 0xff0f;

export interface BenchOptions extends GameBoyOptions {
  /** Header bytes, by address. */
  header?: Record<number, number>;
}

/** A cartridge of NOPs. */
export function blankRom(header: Record<number, number> = {}) {
  return Object.assign(new Uint8Array(0x8000), header);
}

/**
 * A console whose bus is driven by the test instead of the CPU, with the LCD off and VRAM clear.
 * Lines are counted from `start` and go on past 153 into later frames.
 */
export class Bench {
  readonly machine: GameBoy;
  private origin = 0;

  constructor(options: BenchOptions = {}) {
    this.machine = new GameBoy(blankRom(options.header), options);
    this.set({ [LCDC]: 0, [BGP]: 0xe4, [OBP0]: 0xe4, [OBP1]: 0xe4, [WY]: 0xff });
    this.machine.hardware.ppu.video.vram.fill(0);
  }

  read(address: number) {
    return this.machine.bus.read(address);
  }

  write(address: number, value: number) {
    this.machine.bus.write(address, value);
    return this;
  }

  set(registers: Record<number, number>) {
    for (const [address, value] of Object.entries(registers)) this.write(Number(address), value);
    return this;
  }

  load(address: number, bytes: Iterable<number>) {
    for (const byte of bytes) this.write(address++, byte);
    return this;
  }

  /** A tile whose every row has these colour numbers; one digit fills the row. */
  tile(address: number, colors: string) {
    const plane = (bit: number) =>
      [...colors.padEnd(8, colors)].reduce((byte, digit) => (byte << 1) | ((Number(digit) >> bit) & 1), 0);
    return this.load(address, new Array(8).fill([plane(0), plane(1)]).flat());
  }

  fill(address: number, length: number, value: number) {
    return this.load(address, new Array(length).fill(value));
  }

  start(lcdc = 0x91) {
    this.write(LCDC, lcdc);
    this.origin = this.machine.dots - 4;
    return this;
  }

  /** Puts the CPU in double speed, without the pause of a real switch. */
  fast() {
    this.machine.clock.cycleDots = 2;
    return this;
  }

  /** Moves the CPU's M-cycles later against the PPU, as a switch back to normal speed can. */
  slip(dots: number) {
    this.machine.clock.now += dots;
    return this;
  }

  /** Waits so that the next access lands on this dot. */
  at(line: number, dot: number) {
    const { machine } = this;
    const time = this.origin + line * 456 + dot - machine.clock.cycleDots;
    if (machine.dots > time) throw new Error(`line ${line}, dot ${dot} has passed`);
    while (machine.dots < time) machine.bus.idle(0);
    return this;
  }

  /** Reads an address in each of `count` M-cycles. */
  sample(address: number, count: number, mask = 0xff) {
    return Array.from({ length: count }, () => this.read(address) & mask);
  }

  /** The first dot of a line, in steps of one M-cycle, on which a read sees these bits of IF. */
  dotOfRequest(line: number, mask: number, from = 0) {
    this.at(line, from - 8).write(IF, 0);
    this.read(IF);
    const index = this.sample(IF, 100, mask).indexOf(mask);
    return index < 0 ? undefined : from + index * 4;
  }

  /** The exact dot of a line's last pixel. */
  lastDot(line: number) {
    this.at(line, 452).read(STAT);
    return this.machine.hardware.ppu.hblankDot;
  }

  /** The RGB of a pixel of the picture being drawn, once its line is over. */
  rgb(line: number, x: number) {
    const { drawing } = this.machine.hardware.ppu.lcd;
    this.read(STAT);
    return [...new Uint8Array(drawing.buffer, ((line % 154) * 160 + x) * 4, 3)];
  }

  /** Finishes a line and gives some of its pixels as shades, 0 for white to 3 for black. */
  row(line: number, from = 0, length = 16) {
    this.at(line, 452).read(STAT);
    const { drawing } = this.machine.hardware.ppu.lcd;
    const bytes = new Uint8Array(drawing.buffer, ((line % 154) * 160 + from) * 4);
    return Array.from({ length }, (_, x) => 3 - Math.round(bytes[x * 4] / 85)).join('');
  }
}

/** A CGB in colour mode whose first palettes are the four greys. */
export function colorBench(options: BenchOptions = {}) {
  const bench = new Bench({ model: 'cgb', header: { 0x143: 0x80 }, ...options });
  for (const index of [0xff68, 0xff6a]) {
    bench.write(index, 0x80);
    for (const grey of [31, 21, 10, 0])
      bench.write(index + 1, (grey * 0x421) & 0xff).write(index + 1, (grey * 0x421) >> 8);
  }
  return bench;
}
