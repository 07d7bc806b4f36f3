import { MEALYBUG } from './ppu-sources.js';
import type { Rule } from './rule.js';
import { docBoySource, onColor, sameBoySource } from './sources.js';

const SCREENS = docBoySource('cgb_dmg_mode/ppu/visual');

export const PPU_COLOR_QUIRK_RULES: readonly Rule[] = onColor([
  {
    id: 'cgb.vram-outputs',
    title: 'Each half of VRAM keeps its last byte',
    statement:
      "VRAM behaves as two memories, one for `$8000`-`$8FFF` and one for `$9000`-`$9FFF`. Each holds the last byte that the PPU or the CPU moved through it, and a read that does not reach it gets that byte again. The two memories are our inference: they account for the tile-select and window glitches alike. That the CPU's accesses count too is untested.",
    sources: [SCREENS, MEALYBUG],
    evidence: ['docboy/cgb_dmg_mode/ppu/visual/change_bg_tile_data_glitch_sprites_nops29_var4_*'],
  },
  {
    id: 'cgb.tile-select-glitch',
    title: 'Changing tile select during a read gives stale data',
    statement:
      'If `LCDC` bit 4 changes in the dot in which a plane of a tile below `$80` is read, the data is the last byte of the other half of VRAM. When the bit falls that is usually the tile number, though revision D reads the low plane instead. When it rises it is usually the high plane of the last object.',
    sources: [MEALYBUG, SCREENS],
    evidence: ['shootout/acid/cgb-acid-hell.gbc', 'shootout-extra/**/m3_lcdc_tile_sel*'],
  },
  {
    id: 'cgb.window.missed-read',
    title: 'A WX match spoils the read that starts with it',
    statement:
      'While the pixel counter equals `WX` and the window could start, a read that the fetcher begins does not reach VRAM, and gets a stale byte. It shows when `WX` matches a second time on a line, and when `WX` is 0 and `SCX` holds the counter there.',
    sources: [docBoySource('cgb/ppu/visual'), sameBoySource('display.c')],
    evidence: ['docboy/cgb/ppu/visual/change_wx_glitch*', 'docboy/cgb/ppu/visual/window_wx0_scx*'],
  },
  {
    id: 'cgb.window.cancel',
    title: 'Disabling the window ends the wait for its first tile',
    statement:
      "The CGB decides to start the window on the dot of the `WX` match. If the window is disabled before its first tile is in, the pixels move again at once, with whatever the fetcher holds: the tile number stands in for a high plane that has not been read. A read that is half done then spoils the next one. The mechanism is inferred from DocBoy's screens and timings.",
    sources: [SCREENS],
    evidence: ['docboy/cgb_dmg_mode/ppu/m3_lcdc_win_en_change_multiple_wx_timing_ly3[3-7]_*'],
  },
  {
    id: 'cgb.window.wx-166',
    title: 'With WX = 166 the HBlank interrupt comes before mode 0',
    statement:
      "The CGB fetches the window for its one pixel, so mode 3 grows by six dots. The HBlank interrupt goes by the pixel counter, which has already reached the end, and comes when it would have without the window. This is SameBoy's finding, and no test that we use shows it.",
    sources: [sameBoySource('display.c')],
    evidence: [],
  },
  {
    id: 'cgb.stat-write',
    title: 'One enable bit of STAT is slower than the others',
    statement:
      "At normal speed bit 6 of a write to `STAT` takes effect two dots after the rest, and in double speed bit 3 takes effect one dot after. The interrupt line sees the mixture, so changing from one true condition to another can request an interrupt. This is SameBoy's finding, and no test that we use shows it.",
    sources: [sameBoySource('sm83_cpu.c')],
    evidence: [],
  },
  {
    id: 'cgb.compare-lag',
    title: 'A new LYC or WY misses one comparison',
    statement:
      "At normal speed the old value is still compared in the M-cycle of the write. A write in the first M-cycle of a line is too late to prevent a match with that line, and one in the last is too late to make a match with it. This is SameBoy's finding, and no test that we use shows it.",
    sources: [sameBoySource('sm83_cpu.c'), sameBoySource('memory.c'), sameBoySource('display.c')],
    evidence: [],
  },
  {
    id: 'ppu.ly-glitch',
    title: 'LY can be read as it changes',
    statement:
      "A read in the last dot of a line sees the bits of `LY` that are falling as 0, and those that are rising as still 0: line 143 reads 128. The CPU's reads fall on that dot only after a switch back to normal speed has moved them.",
    sources: [docBoySource('cgb/ppu')],
    evidence: ['docboy/cgb/ppu/ly_bug_*_round1.gbc'],
  },
]);
