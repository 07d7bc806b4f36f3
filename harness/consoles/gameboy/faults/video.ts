import { Interrupt } from '../../../../model/gameboy/interrupts.js';
import { FastDrawing } from '../../../../model/shortcuts/gameboy/drawing.js';
import { Phase } from '../../../../model/gameboy/ppu/phase.js';
import type { Fault } from './fault.js';

const LINES = 154;
const OBJECTS = 40;
/** From the start of mode 3 to its last dot, with no scrolling, window or object. */
const SHORTEST_MODE_3 = 173;

export const VIDEO_FAULTS: readonly Fault[] = [
  {
    name: 'fixed-mode-3',
    kind: 'machine',
    rule: 'ppu.mode3.length',
    summary: 'Mode 3 always has the same length, and should grow with SCX, the window and objects',
    // The whole line is drawn at its end, so the pipeline never starts.
    attach({ hardware: { ppu } }) {
      ppu.shortcut ??= new FastDrawing(ppu);
      const { shortcut } = ppu;
      const planLine = shortcut.planLine.bind(shortcut);
      shortcut.planLine = () => (planLine(), SHORTEST_MODE_3);
      const prepareForChange = ppu.prepareForChange.bind(ppu);
      ppu.prepareForChange = (time) => {
        ppu.catchUp(time);
        if (ppu.phase !== Phase.Draw) prepareForChange(time);
      };
    },
  },
  {
    name: 'lyc-line-late',
    kind: 'machine',
    rule: 'ppu.lyc',
    summary: 'LYC matches a line late, as if it were compared before LY is incremented',
    stat: (Base) =>
      class extends Base {
        override coincidence(ly: number): number {
          return super.coincidence((ly + LINES - 1) % LINES);
        }
      },
  },
  {
    name: 'no-stat-blocking',
    kind: 'machine',
    rule: 'ppu.stat.blocking',
    summary: 'Each STAT condition interrupts by itself, and one that is already true should block the others',
    stat: (Base) =>
      class extends Base {
        protected override update(conditions: number, enabled: number): void {
          if (conditions & ~this.conditions & enabled) this.interrupts.request(Interrupt.Stat);
          super.update(conditions, enabled);
        }
      },
  },
  {
    name: 'no-object-limit',
    kind: 'machine',
    rule: 'ppu.object.limit',
    summary: 'Every object on a line is drawn, and only the first ten should be',
    attach({ hardware: { ppu } }) {
      const store = (): Uint8Array => new Uint8Array(OBJECTS);
      Object.assign(ppu.scan, { xs: store(), rows: store(), indexes: store() });
    },
  },
  {
    name: 'no-window-line-counter',
    kind: 'machine',
    rule: 'ppu.window.line-counter',
    summary: 'The window draws row LY - WY, and should count only the lines on which it was shown',
    window: (Base) =>
      class extends Base {
        override compareY(): void {
          super.compareY();
          this.line = (this.video.line - this.video.wy) & 0xff;
        }
      },
  },
  {
    name: 'no-vram-lock',
    kind: 'machine',
    rule: 'ppu.vram-lock',
    summary: 'The CPU can reach VRAM during mode 3',
    attach({ hardware: { ppu }, memory }) {
      ppu.access.readVram = (address) => memory.peek(address);
      ppu.access.writeVram = (address, value) => memory.poke(address, value);
    },
  },
  {
    name: 'no-oam-lock',
    kind: 'machine',
    rule: 'ppu.oam-lock',
    summary: 'The CPU can reach OAM during modes 2 and 3',
    attach({ hardware: { ppu, oamDma }, memory }) {
      ppu.access.readOam = (offset) => (oamDma.running ? 0xff : memory.peek(0xfe00 | offset));
      ppu.access.writeOam = (offset, value) => {
        if (!oamDma.running) memory.poke(0xfe00 | offset, value);
      };
    },
  },
];
