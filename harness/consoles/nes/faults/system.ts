import { Request } from '../../../../model/mos6502/addressing.js';
import { Flag } from '../../../../model/mos6502/alu.js';
import type { Step } from '../../../../model/mos6502/cpu.js';
import type { Fault } from './fault.js';

const MMC1 = 1;
const MMC3 = 4;
const OAM_ADDRESS = 0x2003;
const OAM_DATA = 0x2004;

/** Mistakes in interrupts, DMA, controllers, sound and cartridges. */
export const SYSTEM_FAULTS: readonly Fault[] = [
  {
    name: 'i-masks-nmi',
    kind: 'machine',
    rule: '6502.interrupt.nmi-edge',
    summary: 'The I flag holds NMI back, and should hold only IRQ',
    cpu: (Base) =>
      class extends Base {
        override step(): Step {
          if (this.p & Flag.I) this.polled &= ~Request.Nmi;
          return super.step();
        }
      },
  },
  {
    name: 'interrupts-push-break',
    kind: 'machine',
    rule: '6502.flags.break',
    summary: 'NMI and IRQ push bit 4 set, as BRK does, and should push it clear',
    cpu: (Base) =>
      class extends Base {
        protected override interrupt(): void {
          super.interrupt(Flag.B);
        }
      },
  },
  {
    name: 'masked-irq-lost',
    kind: 'machine',
    rule: '6502.interrupt.irq-level',
    summary:
      'IRQ is an event, dropped if I is set, and should be a level that lasts until it is acknowledged',
    cpu: (Base) =>
      class extends Base {
        private wasAsserted?: boolean;

        override setIrq(asserted: boolean): void {
          if (asserted !== this.wasAsserted) super.setIrq(asserted && !(this.p & Flag.I));
          this.wasAsserted = asserted;
        }
      },
  },
  {
    name: 'dma-ignores-oamaddr',
    kind: 'machine',
    rule: 'nes.dma.oam',
    summary: 'OAM DMA always fills OAM from byte 0, and should start at OAMADDR',
    attach({ bus, ppu }) {
      const start = bus.dma.startOam.bind(bus.dma);
      bus.dma.startOam = (page) => {
        ppu.writeRegister(OAM_ADDRESS & 7, 0);
        start(page);
      };
    },
  },
  {
    name: 'dma-takes-no-time',
    kind: 'machine',
    rule: 'nes.dma.oam',
    summary: 'OAM DMA takes no time, and should halt the CPU for 513 cycles',
    attach({ bus }) {
      bus.dma.startOam = (page) => {
        for (let offset = 0; offset < 0x100; offset++) bus.poke(OAM_DATA, bus.peek((page << 8) | offset));
      };
    },
  },
  {
    name: 'buttons-reversed',
    kind: 'machine',
    rule: 'nes.controller.shift',
    summary: 'A controller reports Right first and A last, and should do the opposite',
    controller: (Base) =>
      class extends Base {
        override setStrobe(high: boolean): void {
          const { buttons } = this;
          this.buttons = parseInt([...buttons.toString(2).padStart(8, '0')].reverse().join(''), 2);
          super.setStrobe(high);
          this.buttons = buttons;
        }
      },
  },
  {
    name: 'frame-counter-runs-free',
    kind: 'machine',
    rule: 'nes.apu.frame-write',
    summary: 'Writing $4017 restarts the sequence only to change its mode, and should every time',
    frameCounter: (Base) =>
      class extends Base {
        override write(value: number, cycle: number): void {
          const keepsMode = ((value ^ this.settings) & 0x80) === 0 && value < 0x80;
          super.write(value, cycle);
          if (keepsMode) this['restartIn'] = 0;
        }
      },
  },
  {
    name: 'status-keeps-frame-irq',
    kind: 'machine',
    rule: 'nes.apu.frame-irq',
    summary: 'Reading $4015 leaves the frame IRQ flag set, and should clear it',
    frameCounter: (Base) =>
      class extends Base {
        override acknowledge(): void {}
      },
  },
  {
    name: 'mirroring-swapped',
    kind: 'machine',
    rule: 'nes.cartridge.mirroring',
    summary:
      "The header's mirroring bit is read the wrong way round: set means vertical, where $2800 is $2000",
    attach({ cartridge }) {
      const { mirroring } = cartridge.header;
      if (cartridge.describe().mirroring === mirroring)
        cartridge['mirror'](mirroring === 'vertical' ? 'horizontal' : 'vertical');
    },
  },
  {
    name: 'mmc1-doubles-bank',
    kind: 'machine',
    rule: 'nes.mapper.mmc1',
    summary: 'In its 32 KiB mode the MMC1 counts banks of 32 KiB, and should count 16 KiB and ignore bit 0',
    cartridge: (Base) =>
      class extends Base {
        override write(address: number, value: number, cycle: number): void {
          super.write(address, value, cycle);
          const { control, prgBank } = this.registers();
          if (this.header.mapper === MMC1 && !(Number(control) & 8)) this.mapPrg(0x8000, 32, Number(prgBank));
        }
      },
  },
  {
    name: 'mmc3-irq-line-early',
    kind: 'machine',
    rule: 'nes.mapper.mmc3-irq',
    summary: "The MMC3's counter also counts on the clock that reloads it, so its IRQs come a line early",
    cartridge: (Base) =>
      class extends Base {
        override write(address: number, value: number, cycle: number): void {
          const isLatch = this.header.mapper === MMC3 && (address & 0xe001) === 0xc000;
          super.write(address, isLatch ? Math.max(value - 1, 0) : value, cycle);
        }
      },
  },
];
