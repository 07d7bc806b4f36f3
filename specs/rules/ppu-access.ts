import { GBMICROTEST } from './ppu-sources.js';
import type { Rule } from './rule.js';
import {
  microtest,
  mooneye,
  onEveryGameBoy,
  onMonochrome,
  docBoySource,
  panDocs,
  sameBoySource,
} from './sources.js';

const ACCESS = panDocs('Accessing_VRAM_and_OAM');
const OAM_BUG = panDocs('OAM_Corruption_Bug');

export const PPU_ACCESS_RULES: readonly Rule[] = [
  ...onEveryGameBoy([
    {
      id: 'ppu.vram-lock',
      title: 'VRAM is locked in mode 3',
      statement:
        "While the PPU draws, the CPU reads `$FF` from VRAM and its writes are lost. On the DMG reads are refused one M-cycle before `STAT` shows mode 3. On the CGB the lock of the first line after switching on comes an M-cycle later at normal speed, and in double speed every lock lasts through the dot of the last pixel. Those two conditions are SameBoy's findings, and no test that we use shows the first.",
      sources: [ACCESS, GBMICROTEST, sameBoySource('display.c')],
      evidence: [...microtest('vram_read', 'vram_write', 'poweron_vram'), ...mooneye('ppu/lcdon_timing-GS')],
    },
    {
      id: 'ppu.oam-lock',
      title: 'OAM is locked in modes 2 and 3',
      statement:
        "From the change of `LY` to the end of mode 3 the CPU reads `$FF` from OAM and its writes are lost. The DMG lets a write through in the first M-cycle of the line and in the last one of mode 2. From revision D the CGB also refuses a read in the dot of the last pixel, which is SameBoy's finding. In the first line after switching on, the lock starts after dot 80.",
      sources: [ACCESS, GBMICROTEST, sameBoySource('display.c'), docBoySource('cgb/double_speed/ppu')],
      evidence: [
        ...microtest('oam_read', 'oam_write', 'poweron_oam'),
        ...mooneye('ppu/intr_2_oam_ok_timing', 'ppu/lcdon_write_timing-GS'),
      ],
    },
    {
      id: 'bus.unusable',
      title: 'What $FEA0-$FEFF holds depends on the chip',
      statement:
        'The area is locked whenever OAM is. Otherwise it reads 0 on the DMG, and on the CGB from revision E the high nibble of the low address byte twice. Earlier CGBs have RAM there. On CPU CGB D, `$FEC0`-`$FEFF` is one row of 16 bytes repeated, as DocBoy shows. Up to C, address bits 3 and 4 are ignored, which is known only from SameBoy.',
      sources: [panDocs('Memory_Map'), docBoySource('cgb/memory'), sameBoySource('memory.c')],
      evidence: [
        'docboy/cgb/memory/not_usable_area_write.gbc',
        'docboy/cgb/memory/not_usable_area_write_fea0_16_bytes.gbc',
      ],
    },
    {
      id: 'dma.ppu-conflict',
      title: 'OAM DMA takes OAM from the PPU too',
      statement:
        "During a transfer the scan cannot read OAM, and `STAT` shows mode 0 for it. Pan Docs says that every object is then hidden. In SameBoy and in DocBoy's tests the scan goes on seeing the last Y and X that it read, which hides them only if that object is not on the line; the model does the same. An object fetched meanwhile takes its tile number and attributes from the word that the transfer has reached.",
      sources: [panDocs('OAM_DMA_Transfer'), sameBoySource('display.c'), docBoySource('dmg/ppu')],
      evidence: [
        'shootout/ashiepaws/strikethrough.gb',
        'docboy/dmg/ppu/oam_scan_blocked_by_dma_*',
        'docboy/dmg/dma/dma_during_*_check_stat_*',
      ],
    },
    {
      id: 'dma.vram-conflict',
      title: 'OAM DMA out of VRAM disturbs the picture',
      statement:
        "When the PPU reads VRAM while OAM DMA is reading it too, the two addresses merge: by OR on the DMG and by AND on the CGB. The PPU and OAM both get the byte at the merged address. This is SameBoy's finding, without its finer timing on the CGB, and no test that we use shows it.",
      sources: [sameBoySource('display.c')],
      evidence: [],
    },
  ]),
  ...onMonochrome([
    {
      id: 'ppu.oam-bug',
      title: 'Addressing OAM during the scan corrupts it',
      statement:
        "The scan opens one eight-byte row of OAM in each M-cycle. Any address in `$FE00`-`$FEFF` on the bus at that time damages that row, unless it is the first. The 16-bit incrementer drives the bus too, so `INC HL` or `PUSH` is enough. The scan misses the two objects of that row, which is inferred from DocBoy's tests of mode 3's length.",
      sources: [OAM_BUG, docBoySource('dmg/ppu')],
      evidence: ['shootout/blargg/oam_bug/[2-6]-*.gb'],
    },
    {
      id: 'ppu.oam-bug.write',
      title: 'Corruption by a write or an increment',
      statement:
        'Each bit of the first word of the open row becomes the majority of itself and the first and third words of the row before. The other three words are copied from that row.',
      sources: [OAM_BUG],
      evidence: ['shootout/blargg/oam_bug/8-instr_effect.gb', 'docboy/dmg/oam_bug/oam_bug_inc_*'],
    },
    {
      id: 'ppu.oam-bug.first-row',
      title: 'An access just before the scan overwrites row 0',
      statement:
        "In the first M-cycle of a line a read or write still reaches its row, and the scan then opens row 0 on top of it. Row 0 becomes a copy of the CPU's row, except that its first word is voted on by itself, the first word of the CPU's row and the word addressed. Pan Docs says that row 0 is safe and that the address does not matter, which holds only for increments. Some consoles lose further bits.",
      sources: [sameBoySource('memory.c'), docBoySource('dmg/oam_bug'), OAM_BUG],
      evidence: ['docboy/dmg/oam_bug/oam_bug_ld_*_round3.gb'],
    },
    {
      id: 'ppu.oam-bug.last-row',
      title: "An access just after the scan takes row 19's bytes",
      statement:
        "In the M-cycle after the scan's last read, the row that the CPU reads or writes becomes a copy of row 19. The word addressed becomes the majority of itself, the same word of row 19 and that row's third word. A read puts that word into row 19 too, where the fourth word can only gain bits. Pan Docs does not describe this.",
      sources: [sameBoySource('memory.c'), docBoySource('dmg/oam_bug')],
      evidence: ['docboy/dmg/oam_bug/oam_bug_ld_*_round23.gb'],
    },
    {
      id: 'ppu.oam-bug.read',
      title: 'Corruption by a read',
      statement:
        'The first word of the row before the open one gains the bits that its own third word and the first word of the open row share, and that row is copied over the open one. For an even row, the row two back takes part and is overwritten too, and a bit that none of the others has is lost. Every fourth row adds the row four back, and rows 8 and 16 also overwrite row 0. Those are the values that a ripple counter passes through, which is our inference; they vary between consoles. Pan Docs ties the wider pattern to reads that also increment, where SameBoy and DocBoy find that only the row matters.',
      sources: [OAM_BUG, sameBoySource('memory.c'), docBoySource('dmg/oam_bug')],
      evidence: [
        'shootout/blargg/oam_bug/8-instr_effect.gb',
        'docboy/dmg/oam_bug/oam_bug_ld_a_hl_round1?.gb',
      ],
    },
  ]),
];
