import type { Sm83 } from '../sm83/cpu.js';
import type { Hardware } from './hardware.js';
import type { MemoryMap } from './memory-map.js';
import type { Video } from './ppu/video.js';
import type { HandOff } from './profile.js';

/** The ® beside the logo, as it appears on the screen. */
const TRADEMARK_ROWS = [0x3c, 0x42, 0xb9, 0xa5, 0xb9, 0xa5, 0x42, 0x3c];

/** The colours that the CGB gives a DMG cartridge which it does not know, as RGB555. */
const DEFAULT_BACKGROUND = [0x7fff, 0x1bef, 0x6180, 0x0000];
const DEFAULT_OBJECTS = [0x7fff, 0x421f, 0x1cf2, 0x0000];

/** Leaves the console as its boot ROM would, about to fetch from $0100. [boot.io] */
export function skipBoot(cpu: Sm83, hardware: Hardware, memory: MemoryMap): void {
  const { profile, cartridge, timer, ppu } = hardware;
  const compatibility = profile.color && !cartridge.header.supportsColor;
  const handOff = (compatibility && profile.compatibilityHandOff) || profile.handOff;

  setRegisters(cpu, handOff);
  // The DMG's last arithmetic is the header check, which carries unless the checksum is zero.
  if (cartridge.rom[0x14d] === 0) cpu.f &= 0x80;
  if (compatibility) addTitleHash(cpu, hardware);

  timer.divider =
    (handOff.divider - (profile.superGameBoy ? 4 * headerPacketOnes(cartridge.rom) : 0)) & 0xffff;
  timer.schedule();
  hardware.apu.skipBoot(!profile.superGameBoy, ((timer.divider >> timer.apuBit) & 1) !== 0, handOff.apuStep);
  hardware.interrupts.requested = 1;
  hardware.joypad.select = profile.superGameBoy || compatibility ? 0x30 : 0;

  drawLogo(ppu.video, cartridge.rom);
  ppu.palettes.writeShades(0, 0xfc);
  if (profile.color) setUpColor(hardware, memory, compatibility);
  ppu.video.lcdc = 0x91;
  ppu.resumeInVBlank(handOff.line, handOff.dot);
  if (!profile.color) return;

  for (let cycle = licenseeCycles(cartridge.rom); cycle > 0; cycle--) cpu.bus.idle(0);
  hardware.clock.rebased = 0 - hardware.clock.now;
}

function byNintendo(rom: Uint8Array): boolean {
  return rom[0x14b] === 0x01 || (rom[0x14b] === 0x33 && rom[0x144] === 0x30 && rom[0x145] === 0x31);
}

function titleHash(rom: Uint8Array): number {
  return sum(rom.subarray(0x134, 0x144));
}

/**
 * The CGB's boot ROM compares the licensee with Nintendo's, a byte at a time, and then looks the title up in a
 * table. Only its first entry, 0, is modelled: any other title is searched for to the end. [boot.licensee]
 */
function licenseeCycles(rom: Uint8Array): number {
  const comparing = rom[0x14b] !== 0x33 ? 1 : rom[0x144] === 0x30 ? 9 : 0;
  if (!byNintendo(rom)) return comparing;
  return comparing + (titleHash(rom) === 0 ? 150 : 1090);
}

function setRegisters(cpu: Sm83, { af, bc, de, hl }: HandOff): void {
  Object.assign(cpu, { af, bc, de, hl, sp: 0xfffe, pc: 0x0100 });
}

/** The CGB picks colours for Nintendo's own DMG titles by a hash, which stays in B. Two of them get the logo's map. */
function addTitleHash(cpu: Sm83, { cartridge, profile, ppu }: Hardware): void {
  if (!byNintendo(cartridge.rom)) return;
  cpu.b = titleHash(cartridge.rom);
  if (cpu.b === 0x43 || cpu.b === 0x58) {
    mapLogo(ppu.video);
    cpu.hl = 0x991a;
  }
  if (profile.name === 'agb') cpu.b = cpu.alu.increment(cpu.b);
}

/** The SGB's boot ROM sends the header to the SNES in six packets, and a 1 bit takes an M-cycle less than a 0. */
function headerPacketOnes(rom: Uint8Array): number {
  let ones = 0;
  for (let start = 0x104; start < 0x150; start += 14) {
    const payload = rom.subarray(start, Math.min(start + 14, 0x150));
    for (let byte of [sum(payload), ...payload]) for (; byte; byte >>= 1) ones += byte & 1;
  }
  return ones;
}

function sum(bytes: Uint8Array): number {
  return bytes.reduce((total, byte) => total + byte, 0) & 0xff;
}

/** The logo in the cartridge's header, doubled in size, fills tiles 1 to 24. [boot.logo] */
function drawLogo(video: Video, rom: Uint8Array): void {
  for (let nibble = 0; nibble < 96; nibble++) {
    const bits = rom[0x104 + (nibble >> 1)] >> (nibble & 1 ? 0 : 4);
    let row = 0;
    for (let bit = 0; bit < 4; bit++) row |= ((bits >> bit) & 1) * (3 << (bit * 2));
    video.vram[0x10 + nibble * 4] = video.vram[0x12 + nibble * 4] = row;
  }
  TRADEMARK_ROWS.forEach((row, y) => (video.vram[0x190 + y * 2] = row));
  if (!video.color) mapLogo(video);
}

function mapLogo(video: Video): void {
  for (let x = 0; x < 12; x++) {
    video.vram[0x1904 + x] = 1 + x;
    video.vram[0x1924 + x] = 13 + x;
  }
  video.vram[0x1910] = 25;
}

function setUpColor(
  { ppu, oamDma, vramDma, cartridge }: Hardware,
  { io }: MemoryMap,
  compatibility: boolean,
): void {
  const { palettes } = ppu;
  const load = (objects: boolean, colors: number[]): void => {
    palettes.writeIndex(objects, 0x80);
    for (const byte of colors.flatMap((color) => [color & 0xff, color >> 8]))
      palettes.writeData(objects, byte);
  };
  load(false, new Array<number>(32).fill(0x7fff));
  if (compatibility) {
    load(false, DEFAULT_BACKGROUND);
    load(true, [...DEFAULT_OBJECTS, ...DEFAULT_OBJECTS]);
    io.colorPorts.modeRegister = 0x04;
    io.colorPorts.priorityRegister = 1;
  } else {
    // The header's byte goes into KEY0 as it is.
    io.colorPorts.modeRegister = cartridge.rom[0x143];
    palettes.writeIndex(true, 0x81);
  }
  oamDma.register = 0;
  // Where the boot ROM's last transfer ended, as DocBoy's tests find it.
  [0xd4, 0x30, 0x99, 0xd0].forEach((value, index) => vramDma.writeAddress(0xff51 + index, value));
  io.colorPorts.lockMode();
}
