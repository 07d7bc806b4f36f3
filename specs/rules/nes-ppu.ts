import { nesRule, suite, wiki } from './nes-sources.js';
import type { Rule } from './rule.js';

/** The 2C02. */
export const NES_PPU_RULES: readonly Rule[] = [
  nesRule({
    id: 'nes.ppu.frame',
    title: 'Frame timing',
    statement:
      'A frame is 262 lines of 341 dots, at three dots a CPU cycle: 240 visible lines, one idle line, 20 of vertical blanking, and the pre-render line.',
    sources: [wiki('PPU rendering')],
    evidence: ['nes/ppu_vbl_nmi/rom_singles/01-*.nes', 'nes/vbl_nmi_timing/1*'],
  }),
  nesRule({
    id: 'nes.ppu.odd-frame',
    title: 'Odd frames are a dot short',
    statement:
      'On every other frame, if `$2001` has rendering on by dot 338 of the pre-render line, that line loses its last dot. The exact dot is fitted to `10-even_odd_timing`.',
    sources: [wiki('PPU rendering'), suite('ppu_vbl_nmi')],
    evidence: [
      'nes/ppu_vbl_nmi/rom_singles/09-*.nes',
      'nes/ppu_vbl_nmi/rom_singles/10-*.nes',
      'nes/vbl_nmi_timing/3*',
    ],
  }),
  nesRule({
    id: 'nes.ppu.vblank',
    title: 'The VBlank flag',
    statement:
      'Bit 7 of `$2002` is set on dot 1 of line 241. Reading `$2002` clears it, and dot 1 of the pre-render line clears it along with both sprite flags.',
    sources: [wiki('PPU registers')],
    evidence: [
      'nes/ppu_vbl_nmi/rom_singles/0[1-3]-*.nes',
      'nes/vbl_nmi_timing/[24]*',
      'accuracycoin/vblank/{start,end}',
      'nes/blargg_ppu*/vbl*',
    ],
  }),
  nesRule({
    id: 'nes.ppu.nmi',
    title: 'NMI is the flag AND its enable',
    statement:
      'The PPU asserts NMI while the VBlank flag and bit 7 of `$2000` are both set. Setting the enable while the flag is set therefore causes an NMI, each time.',
    sources: [wiki('NMI')],
    evidence: [
      'nes/ppu_vbl_nmi/rom_singles/0[4578]-*.nes',
      'accuracycoin/vblank/nmi-{control,at-end,disabled-at-start}',
      'nes/vbl_nmi_timing/6*',
    ],
  }),
  nesRule({
    id: 'nes.ppu.vblank-race',
    title: 'Reading $2002 as VBlank begins',
    statement:
      'A read one dot before the flag is due sees it clear and stops it being set for that frame. A read on that dot or the next sees it set, but clears it before the CPU notices. In all three cases there is no NMI.',
    sources: [suite('ppu_vbl_nmi')],
    evidence: [
      'nes/ppu_vbl_nmi/rom_singles/02-*.nes',
      'nes/ppu_vbl_nmi/rom_singles/06-*.nes',
      'accuracycoin/vblank/{start,nmi-suppression}',
      'nes/vbl_nmi_timing/[25]*',
    ],
  }),
  nesRule({
    id: 'nes.ppu.warm-up',
    title: 'Writes are ignored after reset',
    statement:
      'From power-on or reset until the pre-render line, about 29,660 CPU cycles, writes to `$2000`, `$2001`, `$2005` and `$2006` do nothing.',
    sources: [wiki('PPU power up state')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.ppu.open-bus',
    title: "The PPU's data latch",
    statement:
      "Every write to a PPU register fills an 8-bit latch, and every read refreshes the bits that it drives. Write-only registers, the low five bits of `$2002` and the top two of a palette entry read from the latch. A bit not refreshed for about 600 ms falls to 0. That time is the test's; the NESdev wiki reports bits fading in 3 to 30 ms.",
    sources: [suite('ppu_open_bus')],
    evidence: ['nes/ppu_open_bus/*.nes', 'nes/cpu_exec_space/*ppuio.nes', 'accuracycoin/ppu/open-bus'],
  }),
  nesRule({
    id: 'nes.ppu.read-buffer',
    title: 'Reads of $2007 are one behind',
    statement:
      'A read of `$2007` returns a buffer and then refills it from the VRAM address. Palette entries are returned at once, while the buffer takes the nametable byte beneath them.',
    sources: [wiki('PPU registers')],
    evidence: [
      'nes/ppu_read_buffer/*.nes',
      'accuracycoin/ppu/read-buffer',
      'nes/blargg_ppu*/vram_access.nes',
    ],
  }),
  nesRule({
    id: 'nes.ppu.data-increment',
    title: '$2007 steps the address',
    statement:
      'Each access to `$2007` adds 1 to the VRAM address, or 32 if bit 2 of `$2000` is set. During rendering it steps coarse X and Y together instead.',
    sources: [wiki('PPU scrolling')],
    evidence: ['nes/ppu_read_buffer/*.nes', 'accuracycoin/ppu/2007-while-rendering'],
  }),
  nesRule({
    id: 'nes.ppu.scroll-registers',
    title: 'Scroll and address share registers',
    statement:
      '`$2000`, `$2005` and `$2006` all write parts of one 15-bit register, t. The second write to `$2006` copies t to the VRAM address, v. `$2005` and `$2006` share one first-or-second toggle, which reading `$2002` clears.',
    sources: [wiki('PPU scrolling')],
    evidence: [
      'nes/ppu_read_buffer/*.nes',
      'nes/cpu_dummy_writes/*ppumem.nes',
      'accuracycoin/pipeline/t-register',
    ],
  }),
  nesRule({
    id: 'nes.ppu.scroll-counters',
    title: 'Rendering counts in the VRAM address',
    statement:
      'Coarse X steps after each tile and carries into the next nametable. Y steps on dot 256; it carries into the nametable below after row 29, but wraps without carrying after row 31. Dot 257 reloads the horizontal bits from t, and dots 280-304 of the pre-render line the vertical bits.',
    sources: [wiki('PPU scrolling')],
    evidence: ['accuracycoin/ppu/attributes-as-tiles', 'accuracycoin/pipeline/2007-every-dot'],
  }),
  nesRule({
    id: 'nes.ppu.background',
    title: 'The background pipeline',
    statement:
      "Each tile takes eight dots to fetch its name, attribute and two pattern bytes, two tiles ahead of the beam; a line's first two tiles are fetched on dots 321-336 of the line before. Pixel x leaves a shift register on dot x + 1, at a tap chosen by fine X.",
    sources: [wiki('PPU rendering')],
    evidence: ['nes/sprite_hit_tests_2005.10.05/02*.nes'],
  }),
  nesRule({
    id: 'nes.ppu.palette',
    title: 'Palette RAM',
    statement:
      'Palette RAM has 32 six-bit entries, repeated through `$3F00`-`$3FFF`. `$3F10`, `$3F14`, `$3F18` and `$3F1C` are the same cells as `$3F00`, `$3F04`, `$3F08` and `$3F0C`. Every transparent pixel shows `$3F00`.',
    sources: [wiki('PPU palettes')],
    evidence: ['nes/ppu_read_buffer/*.nes', 'accuracycoin/ppu/palette', 'nes/blargg_ppu*/palette_ram.nes'],
  }),
  nesRule({
    id: 'nes.ppu.backdrop',
    title: 'The picture with rendering off',
    statement:
      'With both layers off the PPU shows `$3F00`, unless the VRAM address points into the palette, when it shows that entry.',
    sources: [wiki('PPU rendering')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.ppu.emphasis',
    title: 'Greyscale and emphasis',
    statement:
      "Bit 0 of `$2001` ANDs every colour with `$30`, as shown and as read. Bits 5, 6 and 7 tint the picture red, green and blue by weakening the signal during the opposite hue's phase.",
    sources: [wiki('PPU registers'), wiki('NTSC video')],
    evidence: ['accuracycoin/ppu/palette'],
  }),
  nesRule({
    id: 'nes.ppu.left-clip',
    title: 'The first eight columns',
    statement:
      'Unless bit 1 (background) or bit 2 (sprites) of `$2001` is set, that layer is transparent in columns 0-7, for sprite 0 hits too.',
    sources: [wiki('PPU registers')],
    evidence: ['nes/sprite_hit_tests_2005.10.05/05*.nes', 'accuracycoin/sprites/zero-hit'],
  }),
  nesRule({
    id: 'nes.ppu.oam',
    title: 'OAM access',
    statement:
      "Writing `$2004` stores at `$2003`'s address and increments it; reading does not increment. Bits 2-4 of an attribute byte read as 0. During rendering a write is lost, and moves the address to the next multiple of 4.",
    sources: [wiki('PPU registers'), wiki('PPU OAM')],
    evidence: [
      'nes/oam_read/*.nes',
      'nes/oam_stress/*.nes',
      'nes/ppu_open_bus/*.nes',
      'accuracycoin/sprites/2004',
      'nes/blargg_ppu*/sprite_ram.nes',
    ],
  }),
  nesRule({
    id: 'nes.ppu.sprite-evaluation',
    title: 'Eight sprites a line',
    statement:
      'On each visible line, dots 1-64 clear secondary OAM and dots 65-256 copy into it the first eight sprites in range, at two dots a byte. They appear on the next line, so a sprite is drawn one line below its Y, and no Y puts it on line 0.',
    sources: [wiki('PPU sprite evaluation')],
    evidence: [
      'nes/sprite_hit_tests_2005.10.05/02*.nes',
      'nes/sprite_hit_tests_2005.10.05/07*.nes',
      'nes/sprite_overflow_tests/3*.nes',
      'accuracycoin/pipeline/2004-every-dot',
    ],
  }),
  nesRule({
    id: 'nes.ppu.sprite-overflow',
    title: 'The overflow flag and its bug',
    statement:
      'With eight sprites found, the search looks for a ninth to set bit 5 of `$2002`. After each miss it steps the byte index as well as the sprite index, so it takes tile, attribute and X bytes for Y, and gives false alarms and misses.',
    sources: [wiki('PPU sprite evaluation'), suite('sprite_overflow_tests')],
    evidence: ['nes/sprite_overflow_tests/*.nes', 'accuracycoin/sprites/overflow'],
  }),
  nesRule({
    id: 'nes.ppu.sprite-patterns',
    title: 'Sprite size and flips',
    statement:
      'A sprite is 8 by 8, from the table that bit 3 of `$2000` picks, or 8 by 16, from an even-odd pair of tiles in the table that bit 0 of its tile number picks. Attribute bits 6 and 7 flip it; a vertical flip also swaps the pair.',
    sources: [wiki('PPU OAM')],
    evidence: [
      'nes/sprite_hit_tests_2005.10.05/04*.nes',
      'nes/sprite_hit_tests_2005.10.05/08*.nes',
      'accuracycoin/sprites/resize',
    ],
  }),
  nesRule({
    id: 'nes.ppu.sprite-priority',
    title: 'Sprite priority',
    statement:
      'The opaque sprite earliest in OAM wins a pixel, and only then is its priority bit compared with the background. So a sprite behind the background also hides later sprites that are in front.',
    sources: [wiki('PPU rendering')],
    evidence: [],
  }),
  nesRule({
    id: 'nes.ppu.sprite-zero',
    title: 'Sprite 0 hit',
    statement:
      'Bit 6 of `$2002` is set just after the dot where an opaque pixel of sprite 0 meets an opaque background pixel, whatever their priority, except in column 255.',
    sources: [suite('sprite_hit_tests_2005.10.05')],
    evidence: ['nes/sprite_hit_tests_2005.10.05/*.nes', 'accuracycoin/sprites/zero-hit'],
  }),
];
