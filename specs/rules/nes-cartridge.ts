import { nesRule, suite, wiki } from './nes-sources.js';
import type { Rule } from './rule.js';

/** ROM files and mappers. */
export const NES_CARTRIDGE_RULES: readonly Rule[] = [
  nesRule({
    id: 'nes.cartridge.header',
    title: 'iNES and NES 2.0 headers',
    statement:
      'A 16-byte header gives the mapper, ROM sizes, mirroring and battery; an optional 512-byte trainer, PRG ROM and CHR ROM follow. Bits 2-3 of byte 7 are binary 10 for NES 2.0. In older files, other values there or anything in bytes 12-15 mean that bytes 7-15 are junk.',
    sources: [wiki('INES')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.cartridge.mirroring',
    title: 'Nametable mirroring',
    statement:
      'The console has RAM for two of the four nametables, and the cartridge chooses the wiring: `$2000` = `$2400` (horizontal), `$2000` = `$2800` (vertical), all the same, or four of its own.',
    sources: [wiki('Mirroring')],
    evidence: ['nes/ppu_read_buffer/*.nes'],
  }),
  nesRule({
    id: 'nes.cartridge.battery',
    title: 'Cartridge RAM',
    statement:
      'A cartridge may have RAM at `$6000`-`$7FFF`. With a battery, it keeps its contents while the console is off.',
    sources: [wiki('CPU memory map')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.mapper.nrom',
    title: 'Mapper 0: NROM',
    statement:
      'There is no banking. 32 KiB of PRG ROM fills `$8000`-`$FFFF`, and 16 KiB appears twice. Patterns are 8 KiB of ROM, or RAM.',
    sources: [wiki('NROM')],
    evidence: ['nes/sprite_hit_tests_2005.10.05/01*.nes'],
  }),
  nesRule({
    id: 'nes.mapper.mmc1',
    title: 'Mapper 1: MMC1',
    statement:
      "Five writes shift in a value, low bit first, and the fifth's address picks the register: control, two CHR banks or the PRG bank. A write with bit 7 set starts again, and fixes the last PRG bank at `$C000`.",
    sources: [wiki('MMC1')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.mapper.mmc1-consecutive',
    title: 'The MMC1 ignores a second write in a row',
    statement:
      'A write on the cycle after another shifts nothing in, so a read-modify-write instruction delivers only the unmodified byte. Bit 7 still resets.',
    sources: [wiki('MMC1')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.mapper.uxrom',
    title: 'Mapper 2: UxROM',
    statement:
      'A write to `$8000`-`$FFFF` picks the 16 KiB bank at `$8000`. The last bank is always at `$C000`.',
    sources: [wiki('UxROM')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.mapper.cnrom',
    title: 'Mapper 3: CNROM',
    statement: 'A write to `$8000`-`$FFFF` picks the 8 KiB bank of CHR ROM.',
    sources: [wiki('CNROM')],
    evidence: ['nes/ppu_read_buffer/*.nes'],
  }),
  nesRule({
    id: 'nes.mapper.axrom',
    title: 'Mapper 7: AxROM',
    statement:
      'A write to `$8000`-`$FFFF` picks a 32 KiB bank with its low bits, and with bit 4 the one nametable that appears in all four places.',
    sources: [wiki('AxROM')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.mapper.mmc2',
    title: 'Mapper 9: MMC2',
    statement:
      '`$A000` picks the 8 KiB bank at `$8000`; the last three banks follow it. `$B000` and `$C000` pick two 4 KiB banks for PPU `$0000`, and `$D000` and `$E000` two for `$1000`. After the PPU reads `$0FD8` the first of its pair shows, and after `$0FE8` the second; `$1FD8`-`$1FDF` and `$1FE8`-`$1FEF` do the same for `$1000`. `$F000` sets mirroring.',
    sources: [wiki('MMC2')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.mapper.color-dreams',
    title: 'Mapper 11: Color Dreams',
    statement:
      'A write to `$8000`-`$FFFF` picks a 32 KiB bank of PRG with bits 0-1, and an 8 KiB bank of CHR with bits 4-7.',
    sources: [wiki('Color Dreams')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.mapper.bnrom',
    title: 'Mapper 34: BNROM and NINA-001',
    statement:
      'On BNROM a write to `$8000`-`$FFFF` picks a 32 KiB bank of PRG. A file with more than 8 KiB of CHR ROM, or submapper 1, is NINA-001 instead: `$7FFD` picks the PRG bank, and `$7FFE` and `$7FFF` a 4 KiB bank for each pattern table.',
    sources: [wiki('INES Mapper 034')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.mapper.gxrom',
    title: 'Mapper 66: GxROM',
    statement:
      'A write to `$8000`-`$FFFF` picks a 32 KiB bank of PRG with bits 4-5, and an 8 KiB bank of CHR with bits 0-1.',
    sources: [wiki('GxROM')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.mapper.bus-conflict',
    title: 'Bus conflicts',
    statement:
      "On the boards of mappers 11 and 66, and some of 2, 3, 7 and 34, the ROM stays enabled during a write, so the latch receives the AND of the value and the ROM's byte. NES 2.0 marks the latter as submapper 2.",
    sources: [wiki('UxROM'), wiki('CNROM'), wiki('AxROM')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.mapper.mmc3',
    title: 'Mapper 4: MMC3',
    statement:
      '`$8000` selects one of eight bank registers for `$8001` to write: two of 2 KiB and four of 1 KiB for CHR, and two of 8 KiB for PRG. Its bit 6 swaps `$8000` with the fixed bank at `$C000`, and bit 7 swaps the pattern tables. `$A000` sets mirroring and `$A001` protects RAM.',
    sources: [wiki('MMC3')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.mapper.mmc3-irq',
    title: "The MMC3's counter",
    statement:
      'Each clock reloads the counter from `$C000` if it is 0, and otherwise decrements it. If it is then 0 and IRQs are enabled, IRQ is asserted until `$E000` is written. `$C001` clears the counter without an IRQ.',
    sources: [wiki('MMC3'), suite('mmc3_test_2')],
    evidence: ['nes/mmc3_test_2/rom_singles/[125]-*.nes', 'nes/mmc3_irq_tests/[126]*'],
  }),
  nesRule({
    id: 'nes.mapper.mmc3-a12',
    title: 'The MMC3 counts rises of PPU A12',
    statement:
      'The counter is clocked when PPU address line 12 rises after being low for three CPU cycles. With sprites at `$1000` and background at `$0000` that happens once on each of 241 lines, at the first sprite pattern fetch. With the tables the other way round it happens on dot 325, and the gap left by a dropped dot can count too. Outside rendering, `$2006` and `$2007` move the line.',
    sources: [wiki('MMC3'), suite('mmc3_test_2')],
    evidence: ['nes/mmc3_test_2/rom_singles/[234]-*.nes', 'nes/mmc3_irq_tests/[234]*'],
  }),
];
