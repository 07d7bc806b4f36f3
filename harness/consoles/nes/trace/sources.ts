import type { Nes } from '../../../../model/nes/machine.js';
import type { Source } from '../../../core/facets/trace.js';
import { wordText } from '../../../core/facets/trace-rows.js';
import { IO_REGISTERS } from '../registers.js';

export function isMemory(address: number): boolean {
  return address < 0x2000 || (address >= 0x6000 && address < 0x8000);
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
  const [text, rule] =
    IO_REGISTERS.find((each) => each.address === (inPpu ? address & 0x2007 : address))?.reads ?? undriven;
  const unused = inPpu && (address & 7) === 2 ? { mask: 0x1f, rule: 'nes.ppu.open-bus' } : undefined;
  const { line, dot } = machine.beam;
  return { kind: 'device', text: inPpu ? `${text} (line ${line}, dot ${dot})` : text, rule, unused };
}
