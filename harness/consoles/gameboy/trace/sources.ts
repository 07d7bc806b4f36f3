import type { GameBoy } from '../../../../model/gameboy/machine.js';
import type { Source } from '../../../core/facets/trace.js';
import { byteText, wordText } from '../../../core/facets/trace-rows.js';

/** Registers whose value is not simply the last one written: a description, and the rule for it. */
const REGISTERS: Readonly<Record<number, readonly [string, string?]>> = {
  0xff00: ['P1, the joypad with no button down', 'joypad.matrix'],
  0xff01: ['SB, into which the serial port shifts ones', 'serial.transfer'],
  0xff02: ['SC, whose top bit the serial port clears', 'serial.transfer'],
  0xff04: ['DIV, which the timer steps every 64 M-cycles', 'timer.div'],
  0xff05: ['TIMA, which the timer steps', 'timer.falling-edge'],
  0xff06: ['TMA'],
  0xff07: ['TAC, whose top five bits read 1', 'bus.unused-bits'],
  0xff0f: ['IF, the interrupt requests'],
  0xff26: ['NR52, whose low bits the APU sets while its channels play'],
  0xff40: ['LCDC'],
  0xff41: ['STAT, whose low bits the PPU sets', 'ppu.stat.mode'],
  0xff44: ['LY, the line that the PPU is on', 'ppu.line'],
  0xff46: ['DMA'],
  0xffff: ['IE'],
};

/** Whether an address keeps the byte that is written to it. */
export function isMemory(address: number): boolean {
  return (address >= 0x8000 && address < 0xfea0) || (address >= 0xff80 && address < 0xffff);
}

/** Banked memory is numbered above the address space. All of the ROM is one cell, for the mapper behind it. */
export function cellOf({ hardware }: GameBoy, address: number): number {
  if (address < 0x8000) return 0;
  if (address < 0xa000) return (hardware.ppu.video.vramBank << 16) | address;
  if (address < 0xc000) return (hardware.cartridge.mapper.ramBank << 16) | address;
  return address < 0xfe00 ? 0x100_0000 | hardware.workRam.offset(address) : address;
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
  const [name, rule] = REGISTERS[address] ?? ['an I/O address, whose unused bits read 1', 'bus.unused-bits'];
  let state = '';
  if (address === 0xff41 || address === 0xff44) state = ` (${beam()})`;
  if (address === 0xff04 || address === 0xff05) {
    state = ` (divider $${wordText(timer.divider)}, TAC $${byteText(timer.tac)}, TMA $${byteText(timer.tma)})`;
  }
  const unused = address === 0xff0f ? { mask: 0xe0, rule: 'interrupt.if-unused-bits' } : undefined;
  return { kind: 'device', text: name + state, rule, unused };
}
