import { CGB_ACID } from './ppu-sources.js';
import type { Rule } from './rule.js';
import { docBoySource, onColor, panDocs, sameBoySource } from './sources.js';

const REGISTERS = panDocs('CGB_Registers');

export const COLOR_RULES: readonly Rule[] = onColor([
  {
    id: 'cgb.vram-bank',
    title: 'Two banks of VRAM',
    statement:
      'Bit 0 of `VBK` chooses which 8 KiB the CPU and VRAM DMA see at `$8000`. The PPU reads both, whatever `VBK` says.',
    sources: [REGISTERS],
    evidence: [CGB_ACID],
  },
  {
    id: 'cgb.wram-bank',
    title: 'Seven banks of work RAM at $D000',
    statement:
      'The low three bits of `SVBK` choose the bank at `$D000`, and at its echo. 0 chooses bank 1, but reads back as 0.',
    sources: [REGISTERS],
    evidence: ['docboy/cgb/banks/wram_bank_switch.gbc'],
  },
  {
    id: 'cgb.palette.ram',
    title: 'Sixteen palettes behind two index registers',
    statement:
      'Background and objects each have eight palettes of four little-endian RGB555 colours, reached through `BCPS`/`BCPD` and `OCPS`/`OCPD`. With bit 7 of the index set, a write steps it and it wraps at 64; a read never does.',
    sources: [panDocs('Palettes')],
    evidence: [CGB_ACID],
  },
  {
    id: 'cgb.palette.lock',
    title: 'Colour memory is locked in mode 3',
    statement:
      "From four dots into mode 3 until an M-cycle after it, the palette data registers read `$FF` and ignore writes. A lost write still steps the index. Pan Docs gives only mode 3; the dots are SameBoy's.",
    sources: [panDocs('Palettes'), sameBoySource('display.c')],
    evidence: ['shootout/samesuite/ppu/blocking_bgpi_increase.gb'],
  },
  {
    id: 'cgb.tile-attributes',
    title: 'Each tile of a map has attributes',
    statement:
      'The byte at the same address in VRAM bank 1 gives a tile its palette (bits 0-2), the bank of its data (3), its flips (5 and 6) and priority over objects (7).',
    sources: [panDocs('Tile_Maps')],
    evidence: [CGB_ACID],
  },
  {
    id: 'cgb.priority',
    title: 'Three bits decide between background and object',
    statement:
      'Background colours 1 to 3 cover an object if the attribute bit 7 of either is set. Clearing `LCDC` bit 0 overrules both and puts every object on top; it does not blank the background.',
    sources: [panDocs('Tile_Maps')],
    evidence: [CGB_ACID],
  },
  {
    id: 'cgb.extended-mode',
    title: 'Header bits 2 and 3 choose other modes',
    statement:
      'With bit 7 of `$0143` set, the boot ROM writes the whole byte to `KEY0`. Bit 2 alone gives compatibility mode, with no colours loaded. Bit 3 keeps the banks, double speed, the infrared port and the fast serial clock, but not VRAM DMA or the colour data registers. Pan Docs calls this PGB mode and leaves it open; that it draws as compatibility mode does is inferred.',
    sources: [REGISTERS, docBoySource('cgb_dmg_ext_mode')],
    evidence: [
      'docboy/cgb_dmg_mode/mode/mode_cgb_flag_84.gb',
      'docboy/cgb_dmg_ext_mode/mode/mode_cgb_flag_88.gb',
    ],
  },
  {
    id: 'cgb.compatibility-mode',
    title: 'A DMG cartridge runs in compatibility mode',
    statement:
      'Unless bit 7 of header byte `$0143` is set, the boot ROM locks out banking, double speed, VRAM DMA, tile attributes and colour memory. `BGP`, `OBP0` and `OBP1` then choose among colours that it loaded. The timing stays that of the CGB.',
    sources: [REGISTERS, panDocs('Power_Up_Sequence')],
    evidence: ['shootout-extra/**/unused_hwio-C*', 'shootout-extra/**/boot_hwio-C*'],
  },
]);
