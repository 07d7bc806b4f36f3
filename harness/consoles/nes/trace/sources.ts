import type { Nes } from '../../../../model/nes/machine.js';
import type { Source } from '../../../core/facets/trace.js';
import { wordText } from '../../../core/facets/trace-rows.js';

const CONTROLLER = ['a controller with no button down', 'nes.controller.shift'] as const;

/** The registers that drive the bus when read: a description, and the rule for it. */
const REGISTERS: Readonly<Record<number, readonly [string, string]>> = {
  0x2002: ['PPUSTATUS, which the PPU sets', 'nes.ppu.vblank'],
  0x2004: ['OAMDATA', 'nes.ppu.oam'],
  0x2007: ['PPUDATA, which gives the byte of the previous read', 'nes.ppu.read-buffer'],
  0x4015: ["the APU's status", 'nes.apu.status'],
  0x4016: CONTROLLER,
  0x4017: CONTROLLER,
};

export function isMemory(address: number): boolean {
  return address < 0x2000 || (address >= 0x6000 && address < 0x8000);
}

/** All of the ROM is one cell, for the mapper behind it. */
export function cellOf(address: number): number {
  if (address < 0x2000) return address & 0x7ff;
  return address < 0x4000 ? address & 0x2007 : Math.min(address, 0x8000);
}

export function sourceOf(machine: Nes, address: number): Source {
  const { prgWindows, ram } = machine.cartridge;
  if (address < 0x800) return { kind: 'memory', text: 'RAM' };
  if (address < 0x2000)
    return {
      kind: 'memory',
      text: `the mirror of RAM at $${wordText(address & 0x7ff)}`,
      rule: 'nes.bus.map',
    };
  if (address >= 0x8000) {
    const offset = prgWindows[(address >> 13) & 3] + (address & 0x1fff);
    return { kind: 'rom', text: `PRG ROM, at offset $${offset.toString(16).toUpperCase()}` };
  }
  if (address >= 0x6000 && ram.length > 0) return { kind: 'memory', text: 'cartridge RAM' };
  const inPpu = address < 0x4000;
  const undriven = inPpu ? ["the PPU's latch", 'nes.ppu.open-bus'] : ['open bus', 'nes.bus.open'];
  const [text, rule] = REGISTERS[cellOf(address)] ?? undriven;
  const { line, dot } = machine.beam;
  return { kind: 'device', text: inPpu ? `${text} (line ${line}, dot ${dot})` : text, rule };
}
