import type { GameBoy } from '../../../../model/gameboy/machine.js';
import type { Source } from '../../../core/facets/trace.js';
import { byteText, wordText } from '../../../core/facets/trace-rows.js';
import { IO_REGISTERS } from '../registers.js';

/** The registers in which every bit reads back as it was written. */
const PLAIN = /^(TMA|LCDC|SC[XY]|LYC|DMA|BGP|OBP.|W[XY]|NR5[01]|IE)$/;

/** Whether an address keeps the byte that is written to it. */
export function isMemory(address: number): boolean {
  return (address >= 0x8000 && address < 0xfea0) || (address >= 0xff80 && address < 0xffff);
}

export function sourceOf(machine: GameBoy, address: number, value: number, beam: () => string): Source {
  const { cartridge, oamDma, ppu } = machine.hardware;
  if (machine.memory.inBootRom(address)) return { kind: 'device', text: 'the boot ROM' };
  if (oamDma.conflictsWith(address)) {
    return {
      kind: 'device',
      text: 'the byte that OAM DMA was copying over the same bus',
      rule: 'dma.bus-conflict',
    };
  }
  if (address < 0x8000) {
    const offset = cartridge.romOffset(address);
    return {
      kind: 'rom',
      rule:
        address >= 0x4000 && cartridge.mapper.highBank !== offset >> 14 ? 'cartridge.bank-mask' : undefined,
      text: `ROM bank ${offset >> 14}, at offset $${offset.toString(16).toUpperCase()} in the file`,
    };
  }
  if (address >= 0xff00 && !isMemory(address)) return registerSource(machine, address, beam);
  if (address >= 0xfea0 && address < 0xff00)
    return { kind: 'device', text: 'the unusable area after OAM', rule: 'bus.map' };
  const inOam = address >> 8 === 0xfe;
  if ((inOam || address < 0xa000) && value !== machine.peek(address)) {
    if (inOam && ppu.video.dmaIndex >= 0)
      return { kind: 'device', text: 'OAM, locked by OAM DMA', rule: 'dma.transfer' };
    const [name, rule] = inOam ? ['OAM', 'ppu.oam-lock'] : ['VRAM', 'ppu.vram-lock'];
    return { kind: 'device', text: `${name}, locked by the PPU (${beam()})`, rule };
  }
  if (address < 0xa000) return { kind: 'memory', text: 'VRAM' };
  if (address < 0xc000) {
    const { ramEnabled, ramBank, ram } = cartridge.mapper;
    if (ramEnabled && ram.length > 0) return { kind: 'memory', text: `cartridge RAM, bank ${ramBank}` };
    return { kind: 'device', text: 'cartridge RAM that is disabled or absent', rule: 'cartridge.ram-enable' };
  }
  if (address < 0xe000) return { kind: 'memory', text: 'work RAM' };
  if (address < 0xfe00)
    return {
      kind: 'memory',
      text: `the echo of work RAM at $${wordText(address - 0x2000)}`,
      rule: 'bus.echo-ram',
    };
  return { kind: 'memory', text: inOam ? 'OAM' : 'high RAM' };
}

function registerSource(machine: GameBoy, address: number, beam: () => string): Source {
  const { timer } = machine.hardware;
  const register = IO_REGISTERS.find((each) => each.address === address);
  const { name: known = 'an I/O address', reads } = register ?? {};
  const [name, rule] =
    reads ?? (PLAIN.test(known) ? [known] : [`${known}, whose unused bits read 1`, 'bus.unused-bits']);
  let state = '';
  if (address === 0xff41 || address === 0xff44) state = ` (${beam()})`;
  if (address === 0xff04 || address === 0xff05) {
    state = ` (divider $${wordText(timer.divider)}, TAC $${byteText(timer.tac)}, TMA $${byteText(timer.tma)})`;
  }
  const unused = address === 0xff0f ? { mask: 0xe0, rule: 'interrupt.if-unused-bits' } : undefined;
  return { kind: 'device', text: name + state, rule, unused };
}
