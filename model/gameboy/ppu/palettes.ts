import type { State } from '../../snapshot.js';
import { BLACK, packColor } from './lcd.js';
import { Pixel } from './pixel.js';
import type { Video } from './video.js';

const GREYS = [0xff, 0xaa, 0x55, 0x00].map((level) => packColor(level, level, level));

/** Where BGP, OBP0 and OBP1 start in `colors`. */
const FIRST_ENTRY = [0, Pixel.Object, Pixel.Object + 4];

/** BGP, OBP0 and OBP1, and the CGB's colour memory. */
export class Palettes {
  /** What each pixel looks like: eight background palettes of four colours, then eight for objects. */
  readonly colors = new Int32Array(64);
  /** BGP, OBP0 and OBP1. */
  readonly shades = new Uint8Array(3);
  /** Little-endian RGB555, in the order of `colors`. */
  readonly colorRam = new Uint8Array(128);
  /** BCPS and OCPS. */
  private readonly indexes = new Uint8Array(2);

  constructor(private readonly video: Video) {
    // No boot ROM sets OBP0 and OBP1. These are the values that they usually wake with.
    if (!video.color) this.shades.fill(0xff, 1);
    this.refresh();
  }

  /** In compatibility mode a shade picks one of the four colours that the boot ROM loaded. [ppu.palette] */
  writeShades(register: number, value: number): void {
    this.shades[register] = value;
    if (this.video.colorMode) return;
    const first = FIRST_ENTRY[register];
    for (let color = 0; color < 4; color++) {
      const shade = (value >> (color * 2)) & 3;
      this.setColor(first + color, this.video.color ? this.storedColor(first + shade) : GREYS[shade]);
    }
  }

  readIndex(objects: boolean): number {
    return 0x40 | this.indexes[+objects];
  }

  writeIndex(objects: boolean, value: number): void {
    this.indexes[+objects] = value & 0xbf;
  }

  readData(objects: boolean): number {
    return this.colorRam[this.address(objects)];
  }

  /** [cgb.palette.ram] */
  writeData(objects: boolean, value: number): void {
    const address = this.address(objects);
    this.colorRam[address] = value;
    this.setColor(address >> 1, this.storedColor(address >> 1));
    this.stepIndex(objects);
  }

  /** Bit 7 of the index makes it count writes. */
  stepIndex(objects: boolean): void {
    const index = this.indexes[+objects];
    if (index & 0x80) this.indexes[+objects] = (index + 1) & 0xbf;
  }

  /** Every pixel is black until the next `refresh`. */
  blackOut(): void {
    this.colors.fill(BLACK);
    this.video.noteEdit();
  }

  /** Works out `colors` again after a change of mode. */
  refresh(): void {
    for (let entry = 0; entry < 64; entry++) this.colors[entry] = this.storedColor(entry);
    this.video.noteEdit();
    this.shades.forEach((value, register) => this.writeShades(register, value));
  }

  persist(state: State): void {
    state.cells('colors', this.colors);
    state.cells('shades', this.shades);
    state.cells('colorRam', this.colorRam);
    state.cells('indexes', this.indexes);
  }

  private setColor(entry: number, color: number): void {
    if (this.colors[entry] !== color) this.video.noteEdit();
    this.colors[entry] = color;
  }

  private address(objects: boolean): number {
    return (objects ? 0x40 : 0) | (this.indexes[+objects] & 0x3f);
  }

  private storedColor(entry: number): number {
    const color = this.colorRam[entry * 2] | (this.colorRam[entry * 2 + 1] << 8);
    return packColor(widen(color), widen(color >> 5), widen(color >> 10));
  }
}

/** Five bits to eight, with no attempt to imitate the real screen's tints. */
function widen(channel: number): number {
  return ((channel & 31) << 3) | ((channel & 31) >> 2);
}
