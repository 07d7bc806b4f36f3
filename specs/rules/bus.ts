import {
  docBoySource,
  GB_CTR,
  mooneye,
  mooneyeSource,
  onEveryGameBoy,
  panDocs,
  sameBoySource,
} from './sources.js';

const DMA = panDocs('OAM_DMA_Transfer');
const SERIAL = panDocs('Serial_Data_Transfer_(Link_Cable)');

export const BUS_RULES = onEveryGameBoy([
  {
    id: 'bus.map',
    title: 'The memory map',
    statement:
      'ROM is at `$0000`, video RAM at `$8000`, cartridge RAM at `$A000`, work RAM at `$C000`, OAM at `$FE00`, the registers at `$FF00`, high RAM at `$FF80` and IE at `$FFFF`. A write to ROM goes to the mapper and changes no byte.',
    sources: [panDocs('Memory_Map')],
    evidence: mooneye('bits/mem_oam'),
  },
  {
    id: 'bus.echo-ram',
    title: 'Work RAM appears again at $E000',
    statement:
      'Work RAM ignores address bit 13, so reading or writing `$E000`-`$FDFF` is reading or writing `$C000`-`$DDFF`.',
    sources: [panDocs('Memory_Map')],
    evidence: ['shootout/ashiepaws/bully*'],
  },
  {
    id: 'bus.unused-bits',
    title: 'Unused register bits read 1',
    statement:
      'In `$FF00`-`$FF7F`, a bit or a whole address with nothing behind it reads 1, whatever was written.',
    sources: [mooneyeSource('bits/unused_hwio-GS')],
    evidence: mooneye('bits/unused_hwio-GS'),
  },
  {
    id: 'dma.transfer',
    title: 'OAM DMA copies a byte each M-cycle',
    statement:
      'Writing `XX` to `$FF46` copies `$XX00`-`$XX9F` to OAM in 160 M-cycles, while the CPU runs on. Meanwhile the CPU reads `$FF` from OAM and cannot write it. The register reads back as written.',
    sources: [DMA, GB_CTR],
    evidence: mooneye('oam_dma/basic', 'oam_dma/reg_read', 'oam_dma_timing'),
  },
  {
    id: 'dma.start',
    title: 'OAM DMA starts one M-cycle late',
    statement:
      'One M-cycle passes between the write to `$FF46` and the first byte. OAM is still free in that cycle, unless an earlier transfer is running, which carries on through it.',
    sources: [GB_CTR, mooneyeSource('oam_dma_start')],
    evidence: mooneye('oam_dma_start', 'oam_dma_restart'),
  },
  {
    id: 'dma.sources',
    title: 'OAM DMA cannot read OAM or the registers',
    statement:
      'A transfer reads only the external bus or video RAM. On monochrome models pages `$E0`-`$FF` read work RAM, as pages `$C0`-`$DF` do.',
    sources: [GB_CTR, mooneyeSource('oam_dma/sources-GS')],
    evidence: mooneye('oam_dma/sources-GS'),
  },
  {
    id: 'dma.bus-conflict',
    title: 'The CPU loses the bus that OAM DMA reads',
    statement:
      'While a transfer runs, a CPU read from the same bus gets the byte being copied, and a write misses its address. Video RAM is one bus; the cartridge and work RAM share the other, except on the CGB, where work RAM has its own but takes address bit 12 from a transfer out of the cartridge. High RAM and the registers are always free.',
    sources: [DMA, GB_CTR, sameBoySource('memory.c')],
    evidence: ['shootout/ashiepaws/bully*', 'docboy/dmg/dma/dma_source_ext_routine_*'],
  },
  {
    id: 'dma.halt',
    title: 'HALT pauses OAM DMA',
    statement:
      'OAM DMA runs on a clock that `HALT` stops. A transfer stands still while the CPU sleeps, and goes on when it wakes.',
    sources: [sameBoySource('memory.c')],
    evidence: [],
  },
  {
    id: 'serial.transfer',
    title: 'A transfer shifts eight bits at 8192 Hz',
    statement:
      'With SC at `$81`, SB shifts left once every 128 M-cycles, taking in ones if no cable is connected. After the eighth bit SC bit 7 clears and the serial interrupt is requested. The clock comes from the divider, which the transfer does not reset, so the first bit may be short.',
    sources: [SERIAL, mooneyeSource('serial/boot_sclk_align-dmgABCmgb')],
    evidence: mooneye('serial/*'),
  },
  {
    id: 'serial.external-clock',
    title: 'An external clock may never come',
    statement:
      'With SC bit 0 clear the other console gives the clock. With no cable the transfer waits for ever, and SB and SC keep their values.',
    sources: [SERIAL],
    evidence: [
      'docboy/dmg/serial/serial_abort_to_80_sb.gb',
      'docboy/dmg/serial/serial_transfer_slave_clock_never_ends.gb',
    ],
  },
  {
    id: 'serial.abort',
    title: 'Writing SC in mid-bit shifts once more',
    statement:
      'The serial clock is low for the second half of each bit. A write to SC during a transfer returns it to high, which shifts SB one place, and restarts the count of bits. No interrupt is requested, even on the last bit.',
    sources: [docBoySource('dmg/serial'), sameBoySource('memory.c')],
    evidence: [
      'docboy/dmg/serial/serial_abort_last_bit_interrupt.gb',
      'docboy/dmg/serial/serial_abort_sb_round2.gb',
    ],
  },
  {
    id: 'serial.link',
    title: 'Two consoles swap a byte',
    statement:
      'Each pulse from the console with SC bit 0 set moves the top bit of either SB into the bottom of the other. After eight, both request the serial interrupt. Pan Docs has the other console set SC bit 7 first; DocBoy finds that it shifts and interrupts without that.',
    sources: [SERIAL, docBoySource('dmg/serial')],
    evidence: ['docboy/dmg/serial/serial_two_players_*'],
  },
  {
    id: 'joypad.matrix',
    title: 'P1 reads two rows of four buttons',
    statement:
      'A 0 in P1 bit 4 selects the direction pad, and a 0 in bit 5 the other buttons. Each of the low four bits reads 0 while a button on that line is down in any selected row.',
    sources: [panDocs('Joypad_Input')],
    evidence: [
      'docboy/dmg/joypad/interactive/joypad_buttons_buttons_interrupt.gb',
      'docboy/dmg/joypad/interactive/joypad_keep_pressed_interrupt.gb',
    ],
  },
  {
    id: 'joypad.interrupt',
    title: 'A falling input requests the joypad interrupt',
    statement:
      "The joypad interrupt is requested when one of P1's four inputs goes low while all were high, whether a press or a change of row causes it. Pan Docs says that any input going low does; the model takes the four to share one gate, so a second button adds no request while the first is held. No public test tells the two apart. Contact bounce belongs to the buttons, and is not modelled.",
    sources: [panDocs('Interrupt_Sources')],
    evidence: [
      'docboy/dmg/joypad/interactive/joypad_buttons_buttons_interrupt.gb',
      'docboy/dmg/joypad/interactive/joypad_dpad_dpad_interrupt.gb',
    ],
  },
]);
