import { hex } from '../../../../model/bits.js';
import type { GameBoy } from '../../../../model/gameboy/machine.js';
import { packColor } from '../../../../model/gameboy/ppu/lcd.js';
import {
  Attribute,
  Lcdc,
  SCREEN_HEIGHT,
  SCREEN_WIDTH,
  type Video,
} from '../../../../model/gameboy/ppu/video.js';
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
import { Phase } from '../../../../model/gameboy/ppu/phase.js';

const LCD_OFF = 4;
const GREYS = [0xff, 0xaa, 0x55, 0x00].map((level) => packColor(level, level, level));
const FIRST_OBJECT_PALETTE = 8;
const DUTIES = ['00000001', '10000001', '10000111', '01111110'];
const CHANNELS = ['Pulse 1', 'Pulse 2', 'Wave', 'Noise'];

// prettier-ignore
const REGIONS: readonly (readonly [name: string, start: number, banked?: boolean])[] = [
  ['ROM', 0x0000, true], ['ROM', 0x4000, true], ['VRAM', 0x8000, true], ['Cartridge RAM', 0xa000, true],
  ['WRAM', 0xc000], ['WRAM', 0xd000, true], ['Echo', 0xe000], ['OAM', 0xfe00], ['I/O, HRAM', 0xff00],
];

export class GameBoyInspector implements Inspector {
  private readonly video: Video;

  constructor(
    private readonly machine: GameBoy,
    private readonly bankAt: (address: number) => number,
  ) {
    this.video = machine.hardware.ppu.video;
  }

  sampleSignals(): number[] {
    const { machine } = this;
    const ports = [0xffff, 0xff04, 0xff05, 0xff44].map((address) => machine.peek(address));
    const mode = machine.hardware.ppu.phase !== Phase.Off ? machine.peek(0xff41) & 3 : LCD_OFF;
    return [Number(machine.cpu.ime), machine.peek(0xff0f) & 0x1f, ...ports, mode];
  }

  modeAt(dot: number): number {
    const { ppu } = this.machine.hardware;
    if (ppu.video.line >= SCREEN_HEIGHT) return 1;
    if (dot <= ppu.drawDot) return ppu.firstLine ? 0 : 2;
    return ppu.phase === Phase.Draw || dot < ppu.hblankDot ? 3 : 0;
  }

  cartridge(): Fact[] {
    const { header, rom, mapper, checksum } = this.machine.hardware.cartridge;
    const extras = Object.entries({
      battery: header.hasBattery,
      clock: header.hasClock,
      rumble: header.hasRumble,
    });
    const board = [
      header.mapper === 'none' ? 'ROM only' : header.mapper.toUpperCase(),
      ...extras.filter(([, has]) => has).map(([name]) => name),
    ];
    return [
      ['Title', header.title || '(none)'],
      ['Type', `$${hex(rom[0x147])}: ${board.join(', ')}`],
      ['ROM', kibibytes(rom.length)],
      ['RAM', kibibytes(header.ramBytes)],
      ['Colour', rom[0x143] === 0xc0 ? 'required' : header.supportsColor ? 'supported' : 'no'],
      ['Super Game Boy', header.supportsSgb ? 'supported' : 'no'],
      ['Version', String(rom[0x14c])],
      ['Header checksum', `$${hex(rom[0x14d])}`],
      ['CRC-32', hex(checksum, 8)],
      ['ROM banks', `${this.bankAt(0)} at $0000, ${this.bankAt(0x4000)} at $4000`],
      [
        'RAM bank',
        header.ramBytes ? `${mapper.ramBank}, ${mapper.ramEnabled ? 'enabled' : 'disabled'}` : 'none',
      ],
      ['Console', `${this.machine.profile.name} (${this.machine.profile.chip})`],
    ];
  }

  regions(): Region[] {
    return REGIONS.map(([name, start, banked]) => ({
      name,
      start,
      bank: banked ? this.bankAt(start) : undefined,
    }));
  }

  io(address: number): number | undefined {
    const colorOnly = address >= 0xff4c && address < 0xff80 && address !== 0xff50;
    return colorOnly && !this.video.colorMode ? undefined : this.machine.peek(address);
  }

  internals(): Fact[] {
    const { timer, oamDma, clock } = this.machine.hardware;
    timer.catchUp();
    return [
      ['Divider', `$${hex(timer.divider, 4)}`],
      ['OAM DMA', oamDma.running ? `reading $${hex(oamDma.source, 4)}` : 'idle'],
      ['Speed', clock.doubleSpeed ? 'double' : 'normal'],
    ];
  }

  tiles(): Sheet[] {
    return (this.video.colorMode ? [0, 1] : [0]).flatMap((bank) =>
      [0x8000, 0x8800, 0x9000].map((block) =>
        drawSheet(`$${hex(block)}${this.video.colorMode ? `, bank ${bank}` : ''}`, 16, 8, (column, row) => {
          const address = block + (row * 16 + column) * 16;
          return {
            address,
            tile: (address >> 4) & 0xff,
            ...this.art((bank << 13) | (address & 0x1fff), GREYS, 0),
          };
        }),
      ),
    );
  }

  maps(): Sheet[] {
    const { video } = this;
    return [0x9800, 0x9c00].map((base) => {
      const uses = (bit: Lcdc): boolean => ((video.lcdc & bit) !== 0) === (base === 0x9c00);
      const background = uses(Lcdc.BackgroundMap);
      const window = uses(Lcdc.WindowMap) && (video.lcdc & Lcdc.Window) !== 0;
      const title = [`$${hex(base)}`, background && 'background', window && 'window']
        .filter(Boolean)
        .join(', ');
      const sheet = drawSheet(title, 32, 32, (column, row) => {
        const address = base + row * 32 + column;
        const tile = video.vram[address & 0x1fff];
        const attributes = video.attributesAt(address & 0x1fff);
        const offset = video.tileRowAddress(tile, attributes & Attribute.Bank, 0);
        return {
          address,
          tile,
          ...this.art(offset, this.colors(attributes & Attribute.ColorPalette), attributes),
        };
      });
      const viewport = { x: video.scx, y: video.scy, width: SCREEN_WIDTH, height: SCREEN_HEIGHT };
      return background ? { ...sheet, viewport } : sheet;
    });
  }

  objects(): ObjectEntry[] {
    const { video } = this;
    const height = video.lcdc & Lcdc.TallObjects ? 16 : 8;
    const layout = `behind,flip Y,flip X,${video.colorMode ? '-,bank=0|1,palette:3' : 'palette=OBP0|OBP1'}`;
    return Array.from({ length: 40 }, (_, index) => {
      const [y, x, tile, attributes] = video.oam.subarray(index * 4);
      const palette = video.colorMode ? attributes & Attribute.ColorPalette : (attributes >> 4) & 1;
      const offset = video.objectRowAddress(tile, attributes & Attribute.Bank, 0);
      const picture = drawObject(
        height,
        this.art(offset, this.colors(FIRST_OBJECT_PALETTE + palette), attributes),
      );
      const visible = x > 0 && x < SCREEN_WIDTH + 8 && y + height > 16 && y < SCREEN_HEIGHT + 16;
      return { x, y, tile, attributes, notes: describeFields(layout, attributes), visible, picture };
    });
  }

  palettes(): Palette[] {
    const { shades, colorRam } = this.machine.hardware.ppu.palettes;
    const palette = (name: string, index: number, code: (color: number) => string): Palette => ({
      name,
      colors: Array.from(this.colors(index), (pixel, color) => ({ pixel, code: code(color) })),
    });
    if (!this.video.colorMode) {
      return [0, FIRST_OBJECT_PALETTE, FIRST_OBJECT_PALETTE + 1].map((index, register) =>
        palette(['BGP', 'OBP0', 'OBP1'][register], index, (color) =>
          String((shades[register] >> (color * 2)) & 3),
        ),
      );
    }
    return Array.from({ length: 16 }, (_, index) =>
      palette(`${index < FIRST_OBJECT_PALETTE ? 'Background' : 'Object'} ${index & 7}`, index, (color) =>
        hex(colorRam[index * 8 + color * 2] | (colorRam[index * 8 + color * 2 + 1] << 8), 4),
      ),
    );
  }

  channels(): Channel[] {
    const { machine } = this;
    const { apu } = machine.hardware;
    const pulse = (address: number): number[] => [...DUTIES[machine.peek(address) >> 6]].map(Number);
    // The CPU cannot read wave RAM while it plays.
    const ram = apu.viewWaveRam();
    const shapes = [
      pulse(0xff11),
      pulse(0xff16),
      [...ram].flatMap((byte) => [(byte >> 4) / 15, (byte & 15) / 15]),
      [],
    ];
    const panning = machine.peek(0xff25);
    return apu.viewChannels().map(({ on, dacOn, volume, frequency, output }, index) => ({
      name: CHANNELS[index],
      on,
      level: on ? volume / 15 : 0,
      hertz: frequency,
      pitched: index < 3,
      shape: shapes[index],
      facts: [
        ['Volume', String(volume)],
        ['Output', String(output)],
        ['DAC', dacOn ? 'on' : 'off'],
        [
          'Side',
          ['none', 'right', 'left', 'both'][((panning >> index) & 1) | ((panning >> (index + 3)) & 2)],
        ],
      ],
    }));
  }

  private colors(palette: number): Int32Array {
    return this.machine.hardware.ppu.palettes.colors.subarray(palette * 4, palette * 4 + 4);
  }

  private art(offset: number, colors: ArrayLike<number>, attributes: number): TileArt {
    const { vram } = this.video;
    return {
      row: (y) => vram[offset + y * 2] | (vram[offset + y * 2 + 1] << 8),
      colors,
      flipX: (attributes & Attribute.FlipX) !== 0,
      flipY: (attributes & Attribute.FlipY) !== 0,
    };
  }
}
