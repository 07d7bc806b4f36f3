import type { Fault } from './fault.js';

const DIV = 0xff04;
const ECHO_START = 0xe000;

export const SYSTEM_FAULTS: readonly Fault[] = [
  {
    name: 'timer-independent-of-div',
    kind: 'machine',
    rule: 'timer.div-write',
    summary:
      'TIMA has a counter of its own, so writing DIV does not disturb it; both should share one divider',
    timer: (Base) =>
      class extends Base {
        /** What the timer's counter held when DIV was last written. */
        private divStart?: number;

        override read(address: number): number {
          const value = super.read(address);
          return address === DIV ? ((this.divider - (this.divStart ?? 0)) >> 8) & 0xff : value;
        }
        protected override resetDivider(): void {
          this.divStart = this.divider;
        }
      },
  },
  {
    name: 'tima-reload-immediate',
    kind: 'machine',
    rule: 'timer.reload-delay',
    summary: 'TIMA takes TMA as it overflows, and should read 0 for one M-cycle first',
    timer: (Base) =>
      class extends Base {
        protected override count(edges: number): void {
          super.count(edges);
          if (!this['overflowed']) return;
          // The carry runs through both latches at once.
          this.clockLatches();
          this.clockLatches();
        }
      },
  },
  {
    name: 'tac-write-no-edge',
    kind: 'machine',
    rule: 'timer.tac-write',
    summary: 'Writing TAC never increments TIMA, and should when it makes the watched bit fall',
    timer: (Base) =>
      class extends Base {
        protected override writeTac(value: number): void {
          this.tac = value & 7;
        }
      },
  },
  {
    name: 'instant-dma',
    kind: 'machine',
    rule: 'dma.transfer',
    summary: 'OAM DMA copies everything at once, and should take 160 M-cycles with OAM locked',
    attach({ hardware: { oamDma }, memory }) {
      const start = oamDma.start.bind(oamDma);
      oamDma.start = (page) => {
        start(page);
        while (oamDma.busy) oamDma.tick(memory);
      };
    },
  },
  {
    name: 'no-echo-ram',
    kind: 'machine',
    rule: 'bus.echo-ram',
    summary: '$E000-$FDFF is memory of its own, and should echo work RAM',
    workRam: (Base) =>
      class extends Base {
        private spare?: Uint8Array;

        override read(address: number): number {
          return address < ECHO_START ? super.read(address) : (this.spare?.[address - ECHO_START] ?? 0);
        }
        override write(address: number, value: number): void {
          if (address < ECHO_START) super.write(address, value);
          else (this.spare ??= new Uint8Array(0x2000))[address - ECHO_START] = value;
        }
      },
  },
  {
    name: 'unmasked-banks',
    kind: 'machine',
    rule: 'cartridge.bank-mask',
    summary: 'A bank number past the end of the ROM reads nothing, and should wrap to its size',
    cartridge: (Base) =>
      class extends Base {
        protected override bankOffset(bank: number): number {
          return bank << 14;
        }
        override readRom(address: number): number {
          return super.readRom(address) ?? 0xff;
        }
      },
  },
  {
    name: 'ram-always-enabled',
    kind: 'machine',
    rule: 'cartridge.ram-enable',
    summary: 'Cartridge RAM answers while it is disabled',
    mapper: (Base) =>
      class extends Base {
        override readRam(address: number): number {
          this.ramEnabled = true;
          return super.readRam(address);
        }
        override writeRam(address: number, value: number): void {
          this.ramEnabled = true;
          super.writeRam(address, value);
        }
      },
  },
];
