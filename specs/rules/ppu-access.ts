import { GBMICROTEST } from './ppu-sources.js';
import type { Rule } from './rule.js';
import { microtest, mooneye, onEveryGameBoy, onMonochrome, panDocs, sameBoySource } from './sources.js';

const ACCESS = panDocs('Accessing_VRAM_and_OAM');
const OAM_BUG = panDocs('OAM_Corruption_Bug');

export const PPU_ACCESS_RULES: readonly Rule[] = [
  ...onEveryGameBoy([
    {
      id: 'ppu.vram-lock',
      title: 'VRAM is locked in mode 3',
      statement:
        'While the PPU draws, the CPU reads `$FF` from VRAM and its writes are lost. On the DMG reads are refused one M-cycle before `STAT` shows mode 3.',
      sources: [ACCESS, GBMICROTEST],
      evidence: [...microtest('vram_read', 'vram_write', 'poweron_vram'), ...mooneye('ppu/lcdon_timing-GS')],
    },
    {
      id: 'ppu.oam-lock',
      title: 'OAM is locked in modes 2 and 3',
      statement:
        'From the change of `LY` to the end of mode 3 the CPU reads `$FF` from OAM and its writes are lost. The DMG lets a write through in the first M-cycle of the line and in the last one of mode 2.',
      sources: [ACCESS, GBMICROTEST],
      evidence: [
        ...microtest('oam_read', 'oam_write', 'poweron_oam'),
        ...mooneye('ppu/intr_2_oam_ok_timing', 'ppu/lcdon_write_timing-GS'),
      ],
    },
    {
      id: 'bus.unusable',
      title: 'There is no memory at $FEA0-$FEFF',
      statement:
        'The area is locked whenever OAM is. Otherwise it reads 0 on the DMG, and on the CGB from revision E the high nibble of the low address byte twice.',
      sources: [panDocs('Memory_Map')],
      evidence: [],
    },
    {
      id: 'dma.ppu-conflict',
      title: 'OAM DMA takes OAM from the PPU too',
      statement:
        'During a transfer the scan cannot read OAM and goes on seeing the last Y and X that it read, which usually hides every object. An object fetched meanwhile takes its tile number and attributes from the word that the transfer has reached.',
      sources: [panDocs('OAM_DMA_Transfer'), sameBoySource('display.c')],
      evidence: ['shootout/ashiepaws/strikethrough.gb'],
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
        'The scan opens one eight-byte row of OAM in each M-cycle. Any address in `$FE00`-`$FEFF` on the bus at that time damages that row, unless it is the first. The 16-bit incrementer drives the bus too, so `INC HL` or `PUSH` is enough.',
      sources: [OAM_BUG],
      evidence: ['shootout/blargg/oam_bug/[2-6]-*.gb'],
    },
    {
      id: 'ppu.oam-bug.write',
      title: 'Corruption by a write or an increment',
      statement:
        'Each bit of the first word of the open row becomes the majority of itself and the first and third words of the row before. The other three words are copied from that row.',
      sources: [OAM_BUG],
      evidence: ['shootout/blargg/oam_bug/8-instr_effect.gb'],
    },
    {
      id: 'ppu.oam-bug.read',
      title: 'Corruption by a read',
      statement:
        'The first word of the row before the open one gains the bits that its own third word and the first word of the open row share, and that row is copied over the open one. For an even row, the row two back takes part and is overwritten too, and a bit that none of the others has is lost; every fourth row adds the row four back. Those last cases vary between consoles.',
      sources: [OAM_BUG, sameBoySource('memory.c')],
      evidence: ['shootout/blargg/oam_bug/8-instr_effect.gb'],
    },
  ]),
];
