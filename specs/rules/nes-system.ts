import { ACCURACY_COIN, nesRule, suite, wiki } from './nes-sources.js';
import type { Rule } from './rule.js';

/** The console's bus, DMA and controllers. */
export const NES_SYSTEM_RULES: readonly Rule[] = [
  nesRule({
    id: 'nes.bus.map',
    title: "The CPU's address space",
    statement:
      "2 KiB of RAM repeats through `$0000`-`$1FFF`, and the PPU's eight registers through `$2000`-`$3FFF`. The APU, DMA and controllers are at `$4000`-`$4017`. The rest is the cartridge's.",
    sources: [wiki('CPU memory map')],
    evidence: [
      'nes/ppu_vbl_nmi/rom_singles/01-*.nes',
      'accuracycoin/cpu/ram-mirrors',
      'accuracycoin/ppu/register-mirrors',
    ],
  }),
  nesRule({
    id: 'nes.bus.open',
    title: 'Open bus',
    statement:
      'A read that nothing answers returns the last value on the data lines, usually the high byte of the address just fetched. So do the top three bits of the controller ports and bit 5 of `$4015`. A read of `$4015` is internal, and does not change that value.',
    sources: [wiki('Open bus behavior'), wiki('APU')],
    evidence: ['nes/cpu_exec_space/*apu.nes', 'accuracycoin/cpu/open-bus', 'accuracycoin/dma/open-bus'],
  }),
  nesRule({
    id: 'nes.bus.inner',
    title: 'The 2A03 has a data bus of its own',
    statement:
      'A read of `$4015` stays inside the chip, and leaves the data lines outside as they were. Its bit 5 is that of the last byte that the CPU itself read or wrote, even if DMC DMA has fetched another since.',
    sources: [ACCURACY_COIN],
    evidence: ['accuracycoin/cpu/inner-bus'],
  }),
  nesRule({
    id: 'nes.reset',
    title: 'The reset button',
    statement:
      'On a front-loading NES, reset restarts the CPU, APU and PPU. The PPU returns to the top of the picture with `$2000`, `$2001` and the scroll cleared. RAM, the palette and the mapper are untouched.',
    sources: [wiki('PPU power up state'), suite('cpu_reset')],
    evidence: ['nes/cpu_reset/ram_after_reset.nes'],
  }),
  nesRule({
    id: 'nes.dma.oam',
    title: 'OAM DMA',
    statement:
      'Writing `$4014` halts the CPU on its next read and copies that page to `$2004`. DMA can read only on alternate cycles, so it takes 513 or 514.',
    sources: [wiki('DMA')],
    evidence: [
      'nes/cpu_interrupts_v2/rom_singles/4-*.nes',
      'nes/ppu_read_buffer/*.nes',
      'nes/sprdma_and_dmc_dma/*',
      'nes/blargg_ppu*/sprite_ram.nes',
    ],
  }),
  nesRule({
    id: 'nes.dma.dmc',
    title: 'DMC DMA',
    statement:
      "The DMC halts the CPU on a read, waits a cycle, and fetches on the next cycle on which DMA can read. That usually costs three cycles for a sample's first byte, four for the others, and two in the middle of OAM DMA.",
    sources: [wiki('DMA')],
    evidence: ['nes/sprdma_and_dmc_dma/*', 'accuracycoin/dma/{dmc-during-oam,open-bus,2007-write}'],
  }),
  nesRule({
    id: 'nes.dma.dmc-abort',
    title: 'DMA hears late that a sample has started or stopped',
    statement:
      'The news takes until the get cycle of the second APU cycle after. No fetch begins before it. If a sample stops, by `$4015` or by its last byte, two or three cycles before a fetch was due, the CPU is halted for one cycle and nothing is fetched; if that cycle is a write, nothing happens. Late 2A03Gs and the 2A03H can also fetch a last byte twice, which the model does not. The wiki lists these as separate bugs; that one delay explains them is inferred.',
    sources: [wiki('DMA'), ACCURACY_COIN],
    evidence: ['accuracycoin/dma/*-abort', 'accuracycoin/apu/dmc'],
  }),
  nesRule({
    id: 'nes.dma.repeated-read',
    title: 'A halted CPU repeats its read',
    statement:
      "On each stolen cycle that DMA does not use, the CPU's interrupted read happens again, side effects included. This can skip bytes of `$2007` and lose a controller bit.",
    sources: [wiki('DMA'), suite('dmc_dma_during_read4/source')],
    evidence: ['accuracycoin/dma/{2002,2007,4015,4016}-read', 'nes/dmc_dma_during_read4/dma_*_read.nes'],
  }),
  nesRule({
    id: 'nes.dma.register-conflict',
    title: "DMA and the 2A03's registers",
    statement:
      "The registers answer only while the CPU's own address is in `$4000`-`$401F`, but are chosen by the low five bits on the pins. So OAM DMA from page `$40` normally reads open bus. If the CPU is halted on such an address, any DMA read that ends in `$15`, `$16` or `$17`, modulo 32, also reads that register, side effects included.",
    sources: [wiki('DMA'), ACCURACY_COIN],
    evidence: [
      'accuracycoin/dma/register-conflicts',
      'accuracycoin/apu/register-activation',
      'accuracycoin/controller/clocking',
    ],
  }),
  nesRule({
    id: 'nes.controller.shift',
    title: 'Reading a controller',
    statement:
      'While bit 0 of `$4016` is set, both controllers load their buttons and report A. Once it is clear, each read of `$4016` or `$4017` gives the next of A, B, Select, Start, Up, Down, Left and Right, and then ones.',
    sources: [wiki('Standard controller')],
    evidence: ['accuracycoin/controller/*'],
  }),
  nesRule({
    id: 'nes.controller.strobe',
    title: 'The strobe changes only every other cycle',
    statement:
      'The pin behind bit 0 of `$4016` is updated as each put cycle begins. A read-modify-write instruction that sets the bit on a put cycle and clears it on the next never strobes the controllers.',
    sources: [ACCURACY_COIN],
    evidence: ['accuracycoin/controller/strobe'],
  }),
  nesRule({
    id: 'nes.controller.repeat',
    title: 'Back-to-back reads shift once',
    statement:
      'A controller shifts when its select line is released. Reads on consecutive cycles hold the line, so they count as one.',
    sources: [wiki('DMA'), wiki('Standard controller')],
    evidence: ['nes/dmc_dma_during_read4/dma_4016_read.nes'],
  }),
];
