import type { Rule } from './rule.js';
import {
  docBoySource,
  microtest,
  mooneye,
  mooneyeSource,
  onColor,
  onEveryGameBoy,
  panDocs,
} from './sources.js';

const POWER_UP = panDocs('Power_Up_Sequence');

export const BOOT_RULES: readonly Rule[] = [
  ...onEveryGameBoy([
    {
      id: 'boot.registers',
      title: 'Each boot ROM leaves its own registers',
      statement:
        'At `$0100`, `A` is `$01` on the DMG and SGB, `$FF` on the MGB and SGB2, and `$11` on the CGB and AGB, which `B` bit 0 tells apart. The DMG sets H and C unless the header checksum is 0, and a CGB leaves a hash of the title of a Nintendo DMG cartridge in `B`.',
      sources: [POWER_UP],
      evidence: ['shootout/mooneye/**/boot_regs*', 'shootout-extra/**/boot_regs*'],
    },
    {
      id: 'boot.divider',
      title: 'The divider has been running since power-on',
      statement:
        'Its value and phase at `$0100` follow from the length of the boot ROM: `DIV` is `$AB` on the DMG. The SGB sends the header to the SNES first, which takes one M-cycle less for each 1 bit.',
      sources: [POWER_UP, mooneyeSource('boot_div2-S')],
      evidence: ['shootout/mooneye/**/boot_div*', 'shootout-extra/**/boot_div*', ...microtest('poweron_div')],
    },
    {
      id: 'boot.io',
      title: 'The program starts in VBlank with the LCD on',
      statement:
        'At `$0100`, `LCDC` is `$91`, `BGP` is `$FC`, a VBlank request is waiting in `IF` and the APU is on. The DMG is near the end of line 153. For a colour cartridge `SC` reads `$7C`, as DocBoy finds; Pan Docs gives `$7F`.',
      sources: [POWER_UP, docBoySource('cgb/boot')],
      evidence: [
        ...mooneye('boot_hwio-dmgABCmgb'),
        'shootout-extra/**/boot_hwio*',
        ...microtest('poweron_{bgp,if,lcdc,ly,stat}_'),
      ],
    },
    {
      id: 'boot.logo',
      title: 'The logo stays in VRAM',
      statement:
        'Tiles 1 to 24 hold the logo from the header of the cartridge at twice its size, and tile 25 a ® sign. The map at `$9800` still shows them, except on the CGB, which restores it only for a Nintendo DMG cartridge whose title sums to `$43` or `$58`.',
      sources: [POWER_UP],
      evidence: [
        'shootout/ashiepaws/bully*DMG*',
        'docboy/dmg/boot/boot_vram_tile_data.gb',
        'docboy/dmg/boot/boot_vram_tile_map.gb',
      ],
    },
    {
      id: 'boot.rom-unmap',
      title: 'Writing $FF50 removes the boot ROM for good',
      statement:
        'The boot ROM covers `$0000`-`$00FF`, and on the CGB `$0200`-`$08FF` too, until bit 0 of `$FF50` is set. On the CGB that write also fixes the mode chosen in `KEY0`.',
      sources: [POWER_UP],
      evidence: [],
    },
  ]),
  ...onColor([
    {
      id: 'boot.licensee',
      title: 'The licensee changes how long the CGB boots',
      statement:
        "After its last wait for the PPU, the boot ROM compares the licensee with Nintendo's. Against an old code of `$33` with a new one that does not begin `0`, that takes 1 M-cycle more for any other old code and 9 more for a new one that does. For Nintendo it then looks up the title: 150 M-cycles for a sum of 0, and 1,090 for a title that it does not know. `DIV` and the PPU are that much further on. Known titles take other times, which are not modelled, and the time for the new code `01` is inferred.",
      sources: [docBoySource('cgb/boot'), POWER_UP],
      evidence: ['docboy/cgb/boot/boot_div_title_00_cgb_flag_00_old_license_00_new_license_00_round2.gbc'],
    },
  ]),
];
