import { Control, Line, Mask, Register, Status } from '../../../../model/nes/ppu/registers.js';
import { SpritePixel } from '../../../../model/nes/ppu/sprites.js';
import type { Fault } from './fault.js';

const NAMETABLES = 0x2000;
const ATTRIBUTES = 0x3c0;
const FLIP_X = 0x40;
const FLIP_Y = 0x80;

/** Mistakes in the PPU. */
export const VIDEO_FAULTS: readonly Fault[] = [
  {
    name: 'no-read-buffer',
    kind: 'machine',
    rule: 'nes.ppu.read-buffer',
    summary:
      'A read of $2007 returns the byte at its address, and should return the one that the last read fetched',
    ppu: (Base) =>
      class extends Base {
        override readRegister(register: Register): number {
          if (register === Register.Data) this['port'].buffer = this.peek(this.scroll.v & 0x3fff);
          return super.readRegister(register);
        }
      },
  },
  {
    name: 'always-step-across',
    kind: 'machine',
    rule: 'nes.ppu.data-increment',
    summary: "$2007's address always steps by 1, and should by 32 when bit 2 of $2000 is set",
    ppu: (Base) =>
      class extends Base {
        override writeRegister(register: Register, value: number): void {
          super.writeRegister(register, register === Register.Control ? value & ~Control.StepDown : value);
        }
      },
  },
  {
    name: 'status-keeps-toggle',
    kind: 'machine',
    rule: 'nes.ppu.scroll-registers',
    summary: 'Reading $2002 leaves the write toggle of $2005 and $2006 alone, and should reset it',
    ppu: (Base) =>
      class extends Base {
        override readRegister(register: Register): number {
          const { secondWrite } = this.scroll;
          const value = super.readRegister(register);
          this.scroll.secondWrite = secondWrite;
          return value;
        }
      },
  },
  {
    name: 'vblank-every-line',
    kind: 'machine',
    rule: 'nes.ppu.vblank',
    summary: 'The VBlank flag is set on every line of blanking, and should be only on the first',
    ppu: (Base) =>
      class extends Base {
        private lastRead?: number;

        override readRegister(register: Register): number {
          if (register !== Register.Status) return super.readRegister(register);
          const isBlanking = this.line > Line.VerticalBlank && this.line < Line.PreRender;
          if (isBlanking && this.line !== this.lastRead) this.status |= Status.VerticalBlank;
          this.lastRead = this.line;
          return super.readRegister(register);
        }
      },
  },
  {
    name: 'late-nmi-enable-ignored',
    kind: 'machine',
    rule: 'nes.ppu.nmi',
    summary:
      'NMI is raised only as blanking begins, and should be also when it is enabled with the flag still set',
    ppu: (Base) =>
      class extends Base {
        private isLate?: boolean;

        override get nmi(): boolean {
          this.isLate &&= (this.status & Status.VerticalBlank) !== 0;
          return super.nmi && !this.isLate;
        }
        override writeRegister(register: Register, value: number): void {
          const wasAsserted = super.nmi;
          super.writeRegister(register, value);
          if (super.nmi && !wasAsserted) this.isLate = true;
        }
      },
  },
  {
    name: 'no-palette-mirrors',
    kind: 'machine',
    rule: 'nes.ppu.palette',
    summary:
      '$3F10, $3F14, $3F18 and $3F1C are entries of their own, and should be $3F00, $3F04, $3F08 and $3F0C',
    picture: (Base) =>
      class extends Base {
        override writePalette(address: number, value: number): void {
          const twin = (address & 0x1f) ^ 0x10;
          const kept = this.palette[twin];
          super.writePalette(address, value);
          this.palette[twin] = kept;
          this['mixInks']();
        }
      },
  },
  {
    name: 'attribute-quadrants-swapped',
    kind: 'machine',
    rule: 'nes.ppu.attributes',
    summary: 'The top right and bottom left quadrants of an attribute byte have changed places',
    videoBus: (Base) =>
      class extends Base {
        /** A read that is no fetch is the CPU's, which sees the byte as it was written. */
        private isForCpu?: boolean;

        override read(): number {
          this.isForCpu = true;
          const byte = super.read();
          this.isForCpu = false;
          return byte;
        }
        override fetch(address: number, time: number): number {
          const byte = super.fetch(address, time);
          return address < NAMETABLES ? byte : swapQuadrants(address, byte);
        }
        override nametable(address: number): number {
          const byte = super.nametable(address);
          return this.isForCpu ? byte : swapQuadrants(address, byte);
        }
      },
  },
  {
    name: 'no-fine-x',
    kind: 'machine',
    rule: 'nes.ppu.background',
    summary: 'The low three bits of X scroll are ignored, so the view moves by whole tiles',
    scroll: (Base) =>
      class extends Base {
        override writeScroll(value: number): void {
          super.writeScroll(value);
          this.fineX = 0;
        }
      },
  },
  {
    name: 'nametable-has-32-rows',
    kind: 'machine',
    rule: 'nes.ppu.scroll-counters',
    summary: 'Scrolling down goes on to the next nametable after row 31, and should after row 29',
    scroll: (Base) =>
      class extends Base {
        override nextLine(): void {
          const row = (this.v >> 5) & 31;
          if (this.v < 0x7000) this.v += 0x1000;
          else this.v = row === 31 ? (this.v & 0x0c1f) ^ 0x0800 : (this.v & 0x0fff) + 32;
        }
      },
  },
  {
    name: 'no-left-clip',
    kind: 'machine',
    rule: 'nes.ppu.left-clip',
    summary: 'Bits 1 and 2 of $2001 are ignored, and should hide a layer in the leftmost 8 pixels when clear',
    ppu: (Base) =>
      class extends Base {
        override writeRegister(register: Register, value: number): void {
          const unclipped = (Mask.Background | Mask.Sprites) >> 2;
          super.writeRegister(register, register === Register.Mask ? value | unclipped : value);
        }
      },
  },
  {
    name: 'sprites-always-in-front',
    kind: 'machine',
    rule: 'nes.ppu.sprite-priority',
    summary: "A sprite's priority bit is ignored, and should put it behind opaque background",
    sprites: (Base) =>
      class extends Base {
        override flags(unit: number): number {
          return super.flags(unit) & ~SpritePixel.Behind;
        }
      },
  },
  {
    name: 'sprite-flips-swapped',
    kind: 'machine',
    rule: 'nes.ppu.sprite-patterns',
    summary: "A sprite's two flip bits have changed places: bit 6 is left to right, and bit 7 top to bottom",
    sprites: (Base) =>
      class extends Base {
        override address(unit: number, line: number, control: number): number {
          return this.swapped(unit, () => super.address(unit, line, control));
        }
        override plane(unit: number, line: number, control: number, byte: number): number {
          return this.swapped(unit, () => super.plane(unit, line, control, byte));
        }
        private swapped(unit: number, use: () => number): number {
          const kept = this.attributes[unit];
          this.attributes[unit] = ((kept & FLIP_X) << 1) | ((kept & FLIP_Y) >> 1);
          const result = use();
          this.attributes[unit] = kept;
          return result;
        }
      },
  },
  {
    name: 'sprite-zero-ignores-background',
    kind: 'machine',
    rule: 'nes.ppu.sprite-zero',
    summary: 'Any opaque pixel of sprite 0 is a hit, where it should have to meet opaque background',
    everyDot: true,
    ppu: (Base) =>
      class extends Base {
        protected override draw(x: number, backgroundPixel: number, spritePixel: number): void {
          super.draw(x, 1, spritePixel);
          super.draw(x, backgroundPixel, spritePixel);
        }
      },
  },
];

function swapQuadrants(address: number, byte: number): number {
  const isAttribute = (address & ATTRIBUTES) === ATTRIBUTES;
  return isAttribute ? (byte & 0xc3) | ((byte & 0x0c) << 2) | ((byte & 0x30) >> 2) : byte;
}
