import { CGB_ACID, DMG_ACID, MEALYBUG, mealybug } from './ppu-sources.js';
import type { Rule } from './rule.js';
import { onEveryGameBoy, onMonochrome, docBoySource, panDocs, sameBoySource } from './sources.js';

const LCDC = panDocs('LCDC');
const OAM = panDocs('OAM');

export const PPU_PICTURE_RULES: readonly Rule[] = [
  ...onEveryGameBoy([
    {
      id: 'ppu.tile-data',
      title: 'Tiles are two bit planes, addressed in two ways',
      statement:
        'A row of a tile is two bytes, the low bits of its eight colour numbers and then the high bits, leftmost pixel in bit 7. With `LCDC` bit 4 set, tile numbers count up from `$8000`; with it clear they are signed and count from `$9000`. Objects always use `$8000`.',
      sources: [panDocs('Tile_Data')],
      evidence: [DMG_ACID],
    },
    {
      id: 'ppu.tile-map',
      title: 'Two maps of 32 by 32 tiles',
      statement:
        'The maps are at `$9800` and `$9C00`. `LCDC` bit 3 chooses one for the background and bit 6 one for the window.',
      sources: [panDocs('Tile_Maps')],
      evidence: [DMG_ACID, ...mealybug('m3_lcdc_bg_map', 'm3_lcdc_win_map')],
    },
    {
      id: 'ppu.scroll',
      title: 'The background scrolls and wraps',
      statement:
        '`SCX` and `SCY` place the screen in a background of 256 by 256 pixels that wraps both ways. The fetcher reads them again for every tile.',
      sources: [panDocs('Scrolling')],
      evidence: [DMG_ACID, ...mealybug('m3_scx_high')],
    },
    {
      id: 'ppu.palette',
      title: 'BGP, OBP0 and OBP1 turn colour numbers into shades',
      statement:
        'Bits 2n and 2n + 1 of a palette give the shade of colour n. Colour 0 of an object is transparent. Priority goes by colour numbers, never by shades.',
      sources: [panDocs('Palettes')],
      evidence: [DMG_ACID],
    },
    {
      id: 'ppu.background-enable',
      title: 'LCDC bit 0 blanks the background and the window',
      statement:
        'Outside CGB colour mode, clearing `LCDC` bit 0 makes every background and window pixel colour 0. They are still fetched, and objects are still drawn.',
      sources: [LCDC],
      evidence: [DMG_ACID, ...mealybug('m3_lcdc_bg_en')],
    },
    {
      id: 'ppu.flip',
      title: 'Objects can be mirrored',
      statement:
        'Attribute bit 5 mirrors an object from left to right and bit 6 from top to bottom. A tall object is mirrored as a whole.',
      sources: [OAM],
      evidence: [DMG_ACID, CGB_ACID],
    },
    {
      id: 'ppu.object.size',
      title: 'Objects are 8 or 16 lines tall',
      statement:
        '`LCDC` bit 2 makes all objects 16 lines tall. The low bit of the tile number is then ignored: the even tile is the top half.',
      sources: [OAM],
      evidence: [DMG_ACID],
    },
    {
      id: 'ppu.object.limit',
      title: 'Ten objects a line',
      statement:
        'The scan keeps the first ten objects in OAM whose Y covers the line. X plays no part, so an object off the side of the screen uses a place too.',
      sources: [OAM],
      evidence: [DMG_ACID],
    },
    {
      id: 'ppu.object.fetch',
      title: 'An object is fetched when the pixels reach it',
      statement:
        'Its tile number, attributes and two planes are read during mode 3, two dots each. `LCDC` bit 2 is consulted for each plane, so they can come from different rows.',
      sources: [MEALYBUG],
      evidence: mealybug('m3_lcdc_obj_size'),
    },
    {
      id: 'ppu.object.disable',
      title: 'Disabled objects cost time only on the CGB',
      statement:
        'With `LCDC` bit 1 clear no object pixel is shown. The DMG also stops fetching, even in the middle of an object; the CGB fetches as usual, so its mode 3 is no shorter.',
      sources: [MEALYBUG, panDocs('pixel_fifo')],
      evidence: mealybug('m3_lcdc_obj_en'),
    },
    {
      id: 'ppu.priority.objects',
      title: 'Which of two objects is on top',
      statement:
        'Where opaque pixels overlap, the object with the smaller X wins, and among equals the earlier in OAM. In CGB colour mode only the order in OAM counts.',
      sources: [OAM],
      evidence: [DMG_ACID, CGB_ACID, 'shootout/mooneye/manual-only/sprite_priority.gb'],
    },
    {
      id: 'ppu.priority.background',
      title: 'An object can go behind the background',
      statement:
        'Attribute bit 7 lets background colours 1 to 3 cover an object. Objects are ranked among themselves first, so a covered object still hides the objects below it.',
      sources: [OAM],
      evidence: [DMG_ACID],
    },
    {
      id: 'ppu.fetcher',
      title: 'A tile takes three reads',
      statement:
        'While eight pixels shift out, the fetcher reads the number of the next tile, its low plane and its high plane, two dots each, and then waits. Each address is formed from the registers as they are then, so a write between two reads mixes two tiles.',
      sources: [panDocs('pixel_fifo'), MEALYBUG],
      evidence: mealybug('m3_lcdc_tile_sel'),
    },
    {
      id: 'ppu.window.wy-latch',
      title: 'WY only has to match once',
      statement:
        "A latch is set when `LY` equals `WY` while the window is enabled, and cleared by VBlank. The window can start only while it is set; changing `WY` afterwards does nothing. Pan Docs compares only at the start of a line, whether or not the window is enabled, and says that disabling the window clears the CGB's latch. The model follows SameBoy on all three, and Mealybug's CGB screens show a window that comes back after being disabled.",
      sources: [panDocs('Window'), sameBoySource('display.c'), MEALYBUG],
      evidence: [
        'docboy/dmg/ppu/visual/window_move_wy_ahead.gb',
        'shootout-extra/mealybug-tearoom-tests/ppu/m2_win_en_toggle*',
      ],
    },
    {
      id: 'ppu.window.line-counter',
      title: 'The window counts its own lines',
      statement:
        'The row of the window is not `LY` - `WY` but a counter that steps each time that the window stops being drawn. Lines on which it is hidden do not count, and starting it twice on a line counts twice.',
      sources: [panDocs('Window'), MEALYBUG],
      evidence: [DMG_ACID, ...mealybug('m2_win_en_toggle', 'm3_lcdc_win_en_change_multiple')],
    },
    {
      id: 'ppu.window.pixel-glitch',
      title: 'A WX match that starts nothing can insert a pixel',
      statement:
        'A match with `WX` on the last pixel of a tile holds off the next tile for a dot. If the window does not start, because it is already active or (on the DMG) disabled, one pixel of colour 0 appears and the rest of the line moves right. Pan Docs gives only the disabled case.',
      sources: [MEALYBUG, panDocs('Window')],
      evidence: mealybug('m3_wx_4_change', 'm3_wx_5_change', 'm3_lcdc_win_en_change_multiple_wx'),
    },
    {
      id: 'ppu.write.timing',
      title: 'A write lands on a particular dot',
      statement:
        "The DMG's PPU sees a new register value two dots before the dot on which a read in the same M-cycle would be sampled, and a new `WX` one dot before. At normal speed the CGB sees `LCDC`, `SCX`, `SCY` and `WX` on that dot; its palettes keep the DMG's timing, a dot later up to revision C. In double speed `SCX`, `WX` and `LCDC`, apart from bits 0 and 7, come a dot sooner, which is SameBoy's finding.",
      sources: [MEALYBUG, sameBoySource('sm83_cpu.c')],
      evidence: mealybug('m3_lcdc_bg_map', 'm3_scx', 'm3_wx'),
    },
    {
      id: 'ppu.write.scy',
      title: 'SCY is read for each plane up to the CGB C',
      statement:
        'The DMG, and the CGB up to revision C, add `SCY` to the line again for each of the three reads of a tile, so its planes can come from different rows. Later revisions do so once a tile.',
      sources: [MEALYBUG, panDocs('Scrolling')],
      evidence: mealybug('m3_scy_change'),
    },
  ]),
  ...onMonochrome([
    {
      id: 'ppu.write.palette',
      title: 'One pixel sees the old and the new palette',
      statement:
        'The pixel that leaves while a palette is being written is shaded by the OR of the old and new values. Some consoles show one value or the other instead.',
      sources: [MEALYBUG, sameBoySource('sm83_cpu.c')],
      evidence: mealybug('m3_bgp_change'),
    },
    {
      id: 'ppu.write.lcdc',
      title: 'The enable bits reach the pixels a dot late',
      statement:
        'A change to `LCDC` bit 0 or 1 affects the pixels one dot after it affects the fetchers. The first pixel of a line is the exception: it shows the change at once.',
      sources: [MEALYBUG],
      evidence: mealybug('m3_lcdc_bg_en', 'm3_lcdc_obj_en'),
    },
    {
      id: 'ppu.window.late-start',
      title: "The DMG's window sees its enable bit a dot late",
      statement:
        'If `LCDC` bit 5 rises in the very dot in which the window would start, one more background pixel leaves first. If it falls in that dot, the fetcher still starts over, and fetches background.',
      sources: [MEALYBUG, docBoySource('dmg/ppu/visual')],
      evidence: mealybug('m3_lcdc_win_en_change_multiple_wx'),
    },
    {
      id: 'ppu.window.wx-166',
      title: 'WX = 166 fills the next line',
      statement:
        'The match comes too late for its own line and stays latched, so the window covers all of the next one, starting from its second column.',
      sources: [panDocs('Window'), sameBoySource('display.c')],
      evidence: [],
    },
  ]),
];
