import { GBMICROTEST } from './ppu-sources.js';
import type { Rule } from './rule.js';
import {
  microtest,
  mooneye,
  mooneyeSource,
  onEveryGameBoy,
  onMonochrome,
  docBoySource,
  panDocs,
  sameBoySource,
} from './sources.js';

const RENDERING = panDocs('Rendering');
const STAT = panDocs('STAT');
const DISPLAY = sameBoySource('display.c');

export const PPU_TIMING_RULES: readonly Rule[] = [
  ...onEveryGameBoy([
    {
      id: 'ppu.line',
      title: 'A line is 456 dots',
      statement:
        'Every line lasts 456 dots, which is 114 M-cycles at normal speed, whatever is drawn on it. `LY` counts lines; we number the dots of a line from the one on which it changes.',
      sources: [RENDERING],
      evidence: microtest('lcdon_to_ly'),
    },
    {
      id: 'ppu.frame',
      title: 'A frame is 154 lines',
      statement:
        'Lines 0 to 143 are drawn and lines 144 to 153 are VBlank: 70,224 dots in all, or about 59.73 frames a second.',
      sources: [RENDERING],
      evidence: microtest('line_153_ly_'),
    },
    {
      id: 'ppu.stat.mode',
      title: 'The modes that STAT shows',
      statement:
        'On a visible line `STAT` shows mode 0 for one M-cycle after `LY` changes, mode 2 for 80 dots, mode 3 for at least 172, and mode 0 for the rest. VBlank shows mode 1. Between VBlank and line 0 the DMG shows mode 0 for one M-cycle, where the CGB still shows mode 1. A read that falls one dot after `LY` changes, as it can after a speed switch, already sees mode 2.',
      sources: [RENDERING, GBMICROTEST, DISPLAY, docBoySource('cgb/double_speed/ppu')],
      evidence: [
        ...microtest('lcdon_to_stat', 'poweron_stat'),
        ...mooneye('ppu/intr_2_mode3_timing', 'ppu/intr_2_mode0_timing'),
      ],
    },
    {
      id: 'ppu.vblank',
      title: 'VBlank begins an M-cycle into line 144',
      statement:
        'The VBlank latch samples `LY` two dots after it changes. The VBlank request, mode 1 and its STAT condition therefore appear one M-cycle after `LY` first reads 144.',
      sources: [panDocs('Interrupt_Sources'), GBMICROTEST],
      evidence: microtest('vblank_int', 'vblank2_int', 'int_vblank'),
    },
    {
      id: 'ppu.line-153',
      title: 'LY reads 0 during most of line 153',
      statement:
        "`LY` is cleared six dots into the last line: it reads 153 for one M-cycle up to the CGB C, and for two on later revisions. The comparison with `LYC` sees 153 from dot 2 and 0 from dot 10, so `LYC` = 0 matches nearly a line before line 0 begins. The CGB C's timing is SameBoy's finding.",
      sources: [GBMICROTEST, DISPLAY],
      evidence: microtest('line_153_ly_', 'line_153_lyc0', 'line_153_lyc153'),
    },
    {
      id: 'ppu.lyc',
      title: 'LY is compared with LYC once an M-cycle',
      statement:
        'The coincidence flag and its interrupt follow a change of `LY` or `LYC` by one M-cycle, so they belong to the start of the matching line; Pan Docs calls the comparison constant. Up to the CGB C, at normal speed, the flag already reads 0 in the M-cycle in which `LY` leaves that line.',
      sources: [STAT, GBMICROTEST, DISPLAY],
      evidence: microtest('lyc1_', 'lyc2_', 'lyc_int', 'int_lyc'),
    },
    {
      id: 'ppu.stat.line-start',
      title: 'The mode 2 interrupt is a pulse at the start of the line',
      statement:
        'The condition that `STAT` bit 5 enables is true only for the first four dots of a line, starting an M-cycle before mode 2 shows. It is masked by VBlank, which lags `LY` by two dots: line 144 has a pulse, and that of line 0 comes one M-cycle late.',
      sources: [GBMICROTEST, mooneyeSource('ppu/vblank_stat_intr-GS'), DISPLAY],
      evidence: [
        ...microtest('oam_int', 'int_oam', 'line_144_oam_int'),
        ...mooneye('ppu/vblank_stat_intr-GS', 'ppu/intr_1_2_timing-GS'),
      ],
    },
    {
      id: 'ppu.stat.hblank',
      title: 'The mode 0 interrupt follows the last pixel',
      statement:
        'The HBlank condition becomes true one dot after `STAT` shows mode 0, and lasts until `LY` changes; on the DMG, SameBoy finds that a write to `STAT` in that M-cycle still meets it. It does not block a match with `LYC` on the next line. After line 143 it lasts until VBlank. With `SCX` = 3 a program can see mode 0 an M-cycle before the request.',
      sources: [GBMICROTEST, mooneyeSource('ppu/hblank_ly_scx_timing-GS'), DISPLAY],
      evidence: [
        ...microtest('hblank_', 'int_hblank'),
        ...mooneye('ppu/hblank_ly_scx_timing-GS', 'ppu/intr_2_0_timing'),
      ],
    },
    {
      id: 'ppu.stat.blocking',
      title: 'All STAT conditions share one line',
      statement:
        "The enabled conditions are ORed together and only a rising edge of the result requests an interrupt. A condition that becomes true while another is still true is not noticed. A condition that ends as a line begins does not block one that starts with the new `LY`: neither HBlank a match with `LYC`, nor a match on line 143 VBlank. The latter is SameBoy's finding.",
      sources: [panDocs('Interrupt_Sources'), DISPLAY],
      evidence: mooneye('ppu/stat_irq_blocking'),
    },
    {
      id: 'ppu.mode3.length',
      title: 'Mode 3 lasts until 160 pixels are out',
      statement:
        'From dot 80 the PPU spends six dots on a tile that is never seen, then moves a pixel a dot, the first eight off the screen. With nothing in the way mode 3 lasts 172 dots and ends on dot 252, a dot before the last pixel leaves. Scrolling, the window and objects each hold the pixels up, and HBlank shrinks to match. The CGB does not read VRAM for the unseen tile, which is inferred from what VRAM DMA can write meanwhile.',
      sources: [RENDERING, panDocs('pixel_fifo'), docBoySource('cgb/hdma')],
      evidence: [...mooneye('ppu/intr_2_mode0_timing'), ...microtest('lcdon_to_stat0')],
    },
    {
      id: 'ppu.mode3.scx-penalty',
      title: 'Fine scrolling lengthens mode 3',
      statement:
        'At the start of a line the pixel counter waits until a three-bit counter equals the low bits of `SCX`, which costs `SCX` mod 8 dots. Later changes to those bits do not move the line.',
      sources: [RENDERING],
      evidence: [
        ...mooneye('ppu/hblank_ly_scx_timing-GS'),
        ...microtest('int_hblank_nops_scx'),
        'shootout/mealybug-tearoom-tests/ppu/m3_scx_low*',
      ],
    },
    {
      id: 'ppu.mode3.window-penalty',
      title: 'Starting the window costs six dots',
      statement:
        'One pixel after the pixel counter equals `WX`, the fetcher starts over on the window, and no pixel moves for the six dots that its first tile takes.',
      sources: [RENDERING],
      evidence: [...microtest('win'), 'shootout/mealybug-tearoom-tests/ppu/m3_window_timing*'],
    },
    {
      id: 'ppu.mode3.object-penalty',
      title: 'An object costs 6 to 11 dots',
      statement:
        'When the pixel counter reaches an object, the pixels stop until the tile fetcher is in its last dot, then six dots more. The wait is 5 dots at the first pixel of a tile, 1 less for each pixel after it, and nothing for a second object in the same tile. An object at X = 0 always waits the full 5.',
      sources: [RENDERING],
      evidence: [...mooneye('ppu/intr_2_mode0_timing_sprites'), ...microtest('sprite')],
    },
    {
      id: 'ppu.lcd-on.first-line',
      title: 'The first line after switching on is different',
      statement:
        'The line in which the LCD is switched on ends 452 dots after the write. It has no object scan: `STAT` shows mode 0 instead of 2, OAM stays open, and no objects are drawn. Its pixels come two dots later than on other lines.',
      sources: [mooneyeSource('ppu/lcdon_timing-GS'), GBMICROTEST],
      evidence: [...mooneye('ppu/lcdon_timing-GS', 'ppu/lcdon_write_timing-GS'), ...microtest('lcdon_to_')],
    },
    {
      id: 'ppu.lcd-on.blank-frame',
      title: 'The first frame after switching on is not shown',
      statement:
        'The PPU runs as usual from the moment that `LCDC` bit 7 is set, but the screen stays blank until the second frame.',
      sources: [panDocs('LCDC')],
      evidence: [],
    },
    {
      id: 'ppu.lcd-off',
      title: 'With the LCD off, LY and the mode read 0',
      statement:
        'Clearing `LCDC` bit 7 resets the PPU at once and opens VRAM and OAM. The comparison with `LYC` stops, so the coincidence flag keeps the value that it had.',
      sources: [panDocs('LCDC'), mooneyeSource('ppu/stat_lyc_onoff')],
      evidence: mooneye('ppu/stat_lyc_onoff'),
    },
    {
      id: 'ppu.stop',
      title: 'STOP takes the picture away',
      statement:
        "In STOP mode the screen of a DMG is blank, and its PPU stands still. The CGB's PPU runs on and draws black, unless the CPU stopped during mode 3, in which case it keeps its memories and draws the picture. Pan Docs also describes a black line on the DMG, which the model does not draw.",
      sources: [
        panDocs('Reducing_Power_Consumption'),
        sameBoySource('sm83_cpu.c'),
        docBoySource('cgb/ppu/visual'),
      ],
      evidence: ['shootout/daid/stop_instr*', 'docboy/cgb/ppu/visual/stop_during_*'],
    },
  ]),
  ...onMonochrome([
    {
      id: 'ppu.stat.write-quirk',
      title: 'Writing STAT enables every condition for a moment',
      statement:
        'At the start of any write to `STAT`, all four conditions are enabled. A write in HBlank, in VBlank, in the first M-cycle of a line or while `LY` = `LYC` therefore requests an interrupt, unless the line was already high. Pan Docs has it last an M-cycle and include the whole scan; the tests show that a condition which rises one dot later is missed, and so is the rest of the scan.',
      sources: [STAT, GBMICROTEST, docBoySource('dmg/stat_write_bug')],
      evidence: microtest('stat_write_glitch_l0', 'stat_write_glitch_l1_', 'stat_write_glitch_l143'),
    },
  ]),
];
