import type { Rule } from './rule.js';
import { docBoySource, onColor, panDocs, sameBoySource } from './sources.js';

const REGISTERS = panDocs('CGB_Registers');
const MEMORY = sameBoySource('memory.c');
const DOCBOY = docBoySource('cgb/hdma');

export const VRAM_DMA_RULES: readonly Rule[] = onColor([
  {
    id: 'cgb.hdma.general',
    title: 'General DMA stops the CPU',
    statement:
      'Writing `HDMA5` with bit 7 clear copies all the blocks at once. The CPU waits 32 dots for each block of 16 bytes, at either speed, and one M-cycle more, which Pan Docs leaves out.',
    sources: [REGISTERS, MEMORY, DOCBOY],
    evidence: ['docboy/cgb/hdma/gdma_ly_timing_*', 'docboy/cgb/hdma/gdma_tima_timing_*'],
  },
  {
    id: 'cgb.hdma.takes-bus',
    title: 'VRAM DMA takes the bus after an opcode fetch',
    statement:
      'A request waits until the CPU has fetched its next opcode. That instruction runs after the transfer, so an instruction is never split anywhere else.',
    sources: [sameBoySource('sm83_cpu.c'), DOCBOY],
    evidence: ['docboy/cgb/hdma/hdma_remaining_length_ld_instr_len_4_*'],
  },
  {
    id: 'cgb.hdma.hblank',
    title: 'HBlank DMA moves a block a line',
    statement:
      'Writing `HDMA5` with bit 7 set copies 16 bytes in each HBlank of lines 0 to 143. The request reaches the CPU two dots after the last pixel. Started while `STAT` shows mode 0, it copies one block at once: in HBlank, with the LCD off, before mode 3 of the first line, or in a scan that OAM DMA hides. Switching the LCD off outside HBlank moves a block too.',
    sources: [REGISTERS, MEMORY, DOCBOY],
    evidence: ['shootout/samesuite/dma/hdma_*.gb', 'docboy/cgb/hdma/hdma_remaining_length_ly0_*'],
  },
  {
    id: 'cgb.hdma.addresses',
    title: 'VRAM DMA addresses are aligned counters',
    statement:
      'The low four bits of both addresses are ignored, and the destination is always in VRAM. Both count up as bytes move, so a second transfer goes on where the first ended. The destination counts in 16 bits, and a transfer ends early when that count overflows.',
    sources: [REGISTERS, MEMORY, DOCBOY],
    evidence: ['shootout/samesuite/dma/gdma_addr_mask.gb', 'shootout/samesuite/dma/gbc_dma_cont.gb'],
  },
  {
    id: 'cgb.hdma.sources',
    title: 'VRAM DMA reads only the cartridge and work RAM',
    statement:
      "From VRAM, or from `$E000` up, nothing answers and the bytes are `$FF`. The first is different if the cartridge was the last to be read: it is what lingers on the cartridge's data lines, usually the opcode that the CPU has just fetched, or a byte of OAM DMA's.",
    sources: [DOCBOY, MEMORY],
    evidence: ['docboy/cgb/hdma/gdma_source_vram*', 'docboy/cgb/hdma/gdma_source_echo_ram.gbc'],
  },
  {
    id: 'cgb.hdma.status',
    title: 'HDMA5 counts down',
    statement:
      '`HDMA5` reads the blocks left less one, with bit 7 clear while a transfer is active, and `$FF` when it is complete. Writing it with bit 7 clear cancels an HBlank transfer. Pan Docs says that it then reads the blocks that were left; SameSuite and DocBoy find that the cancelling write replaces the length, and the model follows them.',
    sources: [REGISTERS, MEMORY, DOCBOY],
    evidence: ['shootout/samesuite/dma/hdma_*.gb', 'docboy/cgb/hdma/hdma_abort_*_remaining_length.gbc'],
  },
  {
    id: 'cgb.hdma.halt',
    title: 'HBlank DMA sleeps with the CPU',
    statement:
      'A request that has come by the fetch after `HALT` is still served. After that no block moves while the CPU sleeps. If it wakes in an HBlank and did not fall asleep in one, a block moves then.',
    sources: [REGISTERS, sameBoySource('sm83_cpu.c'), DOCBOY],
    evidence: ['docboy/cgb/hdma/hdma_halt_resume_*'],
  },
  {
    id: 'cgb.hdma.ppu-conflict',
    title: 'In mode 3, VRAM DMA gets only the dots that the PPU leaves',
    statement:
      "A byte takes two dots. It is lost if one of the PPU's reads starts in the first of them, and goes to the AND of the two addresses if one starts in the second. With no object or window, one byte in four arrives. The PPU reads 0 meanwhile, which is SameBoy's finding. The split between the two dots is inferred from DocBoy's dumps; the stray writes differ between consoles.",
    sources: [DOCBOY, MEMORY, sameBoySource('display.c')],
    evidence: ['docboy/cgb/hdma/gdma_ppu_on_pixel_transfer_conflict_*'],
  },
  {
    id: 'cgb.hdma.oam-dma',
    title: 'VRAM DMA steers a running OAM DMA',
    statement:
      'OAM DMA goes on counting while VRAM DMA has the bus, but its own bytes are lost. In each M-cycle OAM takes the byte that VRAM DMA read last, at the low byte of the address that it came from.',
    sources: [DOCBOY, MEMORY],
    evidence: ['docboy/cgb/hdma/gdma_source_wram_dma_source_ram_*'],
  },
]);
