import { hex } from '../../../../model/bits.js';
import { CYCLES_PER_SECOND } from '../../../../model/nes/clock.js';
import type { Nes } from '../../../../model/nes/machine.js';
import { RGBA } from '../../../../model/nes/ppu/colours.js';
import { SCREEN_HEIGHT, SCREEN_WIDTH } from '../../../../model/nes/ppu/picture.js';
import { Control, Line, Mask } from '../../../../model/nes/ppu/registers.js';
import { drawObject, drawSheet, type TileArt } from '../../../core/bitmaps.js';
import {
  kibibytes,
  type Channel,
  type Fact,
  type Inspector,
  type ObjectEntry,
  type Palette,
  type Region,
  type Sheet,
} from '../../../core/facets/inspector.js';
import { describeFields } from '../../../core/facets/registers.js';
import { Flag } from '../../../../model/mos6502/alu.js';
import { override } from '../../../core/override.js';

/** In the order of the system's modes. */
const enum PpuMode {
  Drawing,
  SpriteFetch,
  Prefetch,
  VBlank,
  NotRendering,
}

const PIXELS = new Int32Array(RGBA.buffer);
const GREYS = [0x0f, 0x00, 0x10, 0x20].map((color) => PIXELS[color]);
const DUTIES = ['01000000', '01100000', '01111000', '10011111'];
const TRIANGLE = Array.from({ length: 32 }, (_, step) => (step < 16 ? 15 - step : step - 16) / 15);
const FIRST_SPRITE_PALETTE = 4;

export class NesInspector implements Inspector {
  /** The last write to each of $4000-$4017, or -1. Those registers cannot be read. */
  private readonly lastWritten = new Int32Array(0x18).fill(-1);

  constructor(private readonly machine: Nes) {
    const { lastWritten } = this;
    // On the machine, it goes back in time with it.
    Object.assign(machine, { lastWritten });
    override(machine.apu, 'write', (write) => (address, value) => {
      write(address, value);
      lastWritten[address - 0x4000] = value;
    });
    override(machine.bus.dma, 'startOam', (start) => (page) => start((lastWritten[0x14] = page)));
  }

  sampleSignals(): number[] {
    const { line, dot } = this.machine.beam;
    const { ppu, apu, cartridge, cpu } = this.machine;
    const wires = [ppu.nmi, apu.irq || cartridge.irq, cpu.p & Flag.I, ppu.status & 0x80, ppu.status & 0x40];
    return [...wires.map((wire) => (wire ? 1 : 0)), line, this.modeAt(dot)];
  }

  modeAt(dot: number): number {
    const { line, mask } = this.machine.ppu;
    if (line >= Line.VerticalBlank && line < Line.PreRender) return PpuMode.VBlank;
    if (line === Line.PostRender || !(mask & (Mask.Background | Mask.Sprites))) return PpuMode.NotRendering;
    if (dot > 256 && dot <= 320) return PpuMode.SpriteFetch;
    return dot > 320 || line === Line.PreRender ? PpuMode.Prefetch : PpuMode.Drawing;
  }

  cartridge(): Fact[] {
    const { header } = this.machine.cartridge;
    const { name, prgBanks, chrBanks, mirroring, registers } = this.machine.mapperState;
    return [
      ['Format', header.format],
      ['Mapper', `${header.mapper}${header.submapper ? `.${header.submapper}` : ''}: ${name}`],
      ['PRG ROM', kibibytes(header.prgRomSize)],
      ['PRG RAM', kibibytes(header.prgRamSize) + (header.hasBattery ? ', battery' : '')],
      header.chrRamSize
        ? ['CHR RAM', kibibytes(header.chrRamSize)]
        : ['CHR ROM', kibibytes(header.chrRomSize)],
      ['Mirroring', mirroring],
      ['PRG banks (8 KiB)', prgBanks.join(' ')],
      ['CHR banks (1 KiB)', chrBanks.join(' ')],
      ...Object.entries(registers).map(([register, value]): Fact => [
        register,
        typeof value === 'number' ? `$${hex(value)}` : value ? 'yes' : 'no',
      ]),
    ];
  }

  regions(): Region[] {
    return [
      { name: 'RAM', start: 0 },
      { name: 'Mirrors', start: 0x800 },
      { name: 'PPU', start: 0x2000 },
      { name: 'APU, I/O', start: 0x4000 },
      { name: 'PRG RAM', start: 0x6000 },
      ...this.machine.mapperState.prgBanks.map((bank, index) => ({
        name: 'PRG',
        start: 0x8000 + index * 0x2000,
        bank,
      })),
    ];
  }

  io(address: number): number | undefined {
    const { machine } = this;
    const { control, mask, oam } = machine.ppu;
    machine.catchUp();
    if ([0x2002, 0x2004, 0x2007, 0x4015, 0x4016].includes(address)) return machine.peek(address);
    if (address < 0x4000) return { 0x2000: control, 0x2001: mask, 0x2003: oam.address }[address];
    return this.lastWritten[address - 0x4000] < 0 ? undefined : this.lastWritten[address - 0x4000];
  }

  internals(): Fact[] {
    this.machine.catchUp();
    const { v, t, fineX, secondWrite } = this.machine.ppu.scroll;
    return [
      ['VRAM address (v)', `$${hex(v, 4)}`],
      ['Next address (t)', `$${hex(t, 4)}`],
      ['Fine X', String(fineX)],
      ['Next write', secondWrite ? 'second' : 'first'],
    ];
  }

  tiles(): Sheet[] {
    return [0x0000, 0x1000].map((table) =>
      drawSheet(`Pattern table $${hex(table, 4)}`, 16, 16, (column, row) => {
        const tile = row * 16 + column;
        return { address: table + tile * 16, tile, ...this.art(table + tile * 16, GREYS) };
      }),
    );
  }

  maps(): Sheet[] {
    const { machine } = this;
    const { control, scroll } = machine.ppu;
    const table = control & Control.BackgroundTable ? 0x1000 : 0;
    const palettes = [0, 1, 2, 3].map((index) => this.colors(index));
    const sheet = drawSheet(
      `Nametables, mirroring: ${machine.mapperState.mirroring}`,
      64,
      60,
      (across, down) => {
        const base = 0x2000 + (across >> 5) * 0x400 + Math.floor(down / 30) * 0x800;
        const [column, row] = [across & 31, down % 30];
        const address = base + row * 32 + column;
        const tile = machine.peekPpu(address);
        const attributes = machine.peekPpu(base + 0x3c0 + (row >> 2) * 8 + (column >> 2));
        const palette = (attributes >> (((row & 2) << 1) | (column & 2))) & 3;
        return { address, tile, ...this.art(table + tile * 16, palettes[palette]) };
      },
    );
    const { t, fineX } = scroll;
    const x = ((t >> 10) & 1) * SCREEN_WIDTH + (t & 31) * 8 + fineX;
    const y = ((t >> 11) & 1) * SCREEN_HEIGHT + ((t >> 5) & 31) * 8 + (t >> 12);
    return [{ ...sheet, viewport: { x, y, width: SCREEN_WIDTH, height: SCREEN_HEIGHT } }];
  }

  objects(): ObjectEntry[] {
    const { control, oam } = this.machine.ppu;
    const tall = (control & Control.TallSprites) !== 0;
    return Array.from({ length: 64 }, (_, index) => {
      const [y, tile, attributes, x] = oam.bytes.subarray(index * 4);
      const address = tall
        ? ((tile & 1) << 12) | ((tile & 0xfe) << 4)
        : (control & Control.SpriteTable ? 0x1000 : 0) | (tile << 4);
      const art = this.art(address, this.colors(FIRST_SPRITE_PALETTE + (attributes & 3)));
      const picture = drawObject(tall ? 16 : 8, {
        ...art,
        flipX: (attributes & 0x40) !== 0,
        flipY: attributes >= 0x80,
      });
      const notes = describeFields('flip Y,flip X,behind,-:3,palette:2', attributes);
      return { x, y, tile, attributes, notes, visible: y < SCREEN_HEIGHT - 1, picture };
    });
  }

  palettes(): Palette[] {
    return Array.from({ length: 8 }, (_, index) => ({
      name: `${index < FIRST_SPRITE_PALETTE ? 'Background' : 'Sprite'} ${index & 3}`,
      colors: Array.from(this.machine.ppu.picture.palette.subarray(index * 4, index * 4 + 4), (color) => ({
        pixel: PIXELS[color],
        code: hex(color),
      })),
    }));
  }

  channels(): Channel[] {
    this.machine.catchUp();
    const { pulse1, pulse2, triangle, noise, dmc } = this.machine.apu;
    const common = (
      { isSounding, length, output }: typeof pulse1 | typeof triangle | typeof noise,
      volume: number,
    ): Pick<Channel, 'on' | 'level' | 'facts'> => ({
      on: isSounding,
      level: isSounding ? volume / 15 : 0,
      facts: [
        ['Volume', String(volume)],
        ['Output', String(output)],
        ['Length', String(length)],
      ],
    });
    return [
      ...[pulse1, pulse2].map((pulse, index) => ({
        name: `Pulse ${index + 1}`,
        ...common(pulse, pulse.envelope.volume),
        hertz: CYCLES_PER_SECOND / (16 * (pulse.period + 1)),
        pitched: true,
        shape: [...DUTIES[Math.max(0, this.lastWritten[index * 4]) >> 6]].map(Number),
      })),
      {
        name: 'Triangle',
        ...common(triangle, 15),
        hertz: CYCLES_PER_SECOND / (32 * (triangle.period + 1)),
        pitched: true,
        shape: TRIANGLE,
      },
      {
        name: 'Noise',
        ...common(noise, noise.envelope.volume),
        hertz: CYCLES_PER_SECOND / noise.period,
        pitched: false,
        shape: [],
      },
      {
        name: 'DMC',
        on: dmc.isSounding,
        level: dmc.isSounding ? dmc.output / 127 : 0,
        hertz: CYCLES_PER_SECOND / dmc.period,
        pitched: false,
        shape: [],
        facts: [
          ['Output', String(dmc.output)],
          ['Address', `$${hex(dmc.address, 4)}`],
          ['Bytes left', String(dmc.bytesLeft)],
        ],
      },
    ];
  }

  /** Colour 0 of every palette shows the backdrop. */
  private colors(palette: number): number[] {
    return [0, 1, 2, 3].map(
      (color) => PIXELS[this.machine.ppu.picture.palette[color && palette * 4 + color]],
    );
  }

  /** The lower half of a tall sprite is the next tile. */
  private art(address: number, colors: readonly number[]): TileArt {
    const row = (y: number): number => {
      const low = address + ((y & 8) << 1) + (y & 7);
      return this.machine.peekPpu(low) | (this.machine.peekPpu(low + 8) << 8);
    };
    return { row, colors };
  }
}
