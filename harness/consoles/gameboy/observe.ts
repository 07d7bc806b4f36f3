import type { GameBoy } from '../../../model/gameboy/machine.js';
import { Condition } from '../../../model/gameboy/ppu/stat.js';
import { override } from '../../core/override.js';
import { Access, type Observer } from '../../core/machine.js';
import { hex } from '../../../model/bits.js';

export const IF = 0xff0f;

/** In the order of IF's bits. */
export const INTERRUPTS = [
  { name: 'VBlank', rule: 'ppu.vblank', cause: 'the PPU began line 144' },
  { name: 'STAT', rule: 'ppu.stat.blocking', cause: 'a condition enabled in STAT became true' },
  { name: 'timer', rule: 'timer.reload-delay', cause: 'TIMA overflowed one M-cycle earlier' },
  { name: 'serial', rule: 'serial.transfer', cause: 'a serial transfer finished' },
  { name: 'joypad', rule: 'joypad.interrupt', cause: 'a selected button line fell' },
];

const STAT_CONDITIONS: [Condition, string][] = [
  [Condition.HBlank, 'mode 0'],
  [Condition.VBlank, 'mode 1'],
  [Condition.LineStart, 'mode 2'],
  [Condition.Coincidence, 'LY = LYC'],
];

/** Tells `observer` of every M-cycle, every byte that DMA moves and every change to IF. */
export function observeGameBoy(gameBoy: GameBoy, observer: Observer, sleepLimit: () => number): void {
  const { cpu, hardware } = gameBoy;
  const { bus } = cpu;
  // The model calls the bus too, so it is the CPU's end that is wrapped.
  cpu.bus = {
    read(address) {
      const value = bus.read(address);
      observer.cycle(Access.Read, address, value);
      return value;
    },
    write(address, value) {
      bus.write(address, value);
      observer.cycle(Access.Write, address, value);
    },
    idle(address) {
      bus.idle(address);
      observer.cycle(Access.Idle, address, 0);
    },
    sleep(mode) {
      // Sleep jumps to the next deadline, and the timer does not mind being woken early.
      const { timer, clock } = hardware;
      timer.due = Math.min(timer.due, clock.now + Math.max(1, sleepLimit() - gameBoy.dots)) | 0;
      if (bus.sleep(mode)) return true;
      observer.cycle(Access.Sleep, 0, 0);
      return false;
    },
    pendingInterrupts: () => bus.pendingInterrupts(),
    acknowledgeInterrupt: (mask) => bus.acknowledgeInterrupt(mask),
    stop: () => bus.stop(),
  };
  watchOamDma(gameBoy, observer);
  watchVramDma(gameBoy, observer);
  if (observer.signal) watchInterruptFlags(gameBoy, observer);
}

function watchOamDma({ hardware: { oamDma, ppu } }: GameBoy, observer: Observer): void {
  override(oamDma, 'tick', (tick) => (...values) => {
    tick(...values);
    if (!oamDma.running) return;
    const { source } = oamDma;
    const by = `OAM DMA from page $${hex(source >> 8)}`;
    observer.copied?.(source, 0xfe00 | (source & 0xff), ppu.video.oam[source & 0xff], by);
  });
}

function watchVramDma({ bus, hardware: { vramDma, ppu } }: GameBoy, observer: Observer): void {
  let running = false;
  override(bus, 'runVramDma', (run) => (...values) => {
    running = true;
    run(...values);
    running = false;
  });
  override(bus, 'idle', (idle) => (address) => {
    idle(address);
    if (running) observer.cycle(Access.Stall, address, 0);
  });
  override(ppu.video, 'writeVram', (writeVram) => (address, value) => {
    writeVram(address, value);
    if (running) observer.copied?.(vramDma['source'], 0x8000 | (address & 0x1fff), value, 'VRAM DMA');
  });
}

function watchInterruptFlags({ bus, hardware: { interrupts, ppu } }: GameBoy, observer: Observer): void {
  let known = interrupts.requested;
  function tell(cause: (index: number) => string, ruleFor: (index: number) => string | undefined): void {
    const changed = known ^ interrupts.requested;
    known = interrupts.requested;
    INTERRUPTS.forEach(({ name }, index) => {
      const bit = 1 << index;
      if (!(changed & bit)) return;
      const text = `IF's ${name} bit was ${known & bit ? 'set' : 'cleared'} because ${cause(index)}`;
      observer.signal?.(IF, bit, text, ruleFor(index));
    });
  }
  function statCause(): string {
    const enabled = STAT_CONDITIONS.filter(([bit]) => ppu.stat.enabled & bit).map(([, name]) => name);
    return `${INTERRUPTS[1].cause} on line ${ppu.video.line} (enabled: ${enabled.join(', ') || 'none, but the write to STAT'})`;
  }

  override(interrupts, 'request', (request) => (source) => {
    request(source);
    tell(
      (index) => (index === 1 ? statCause() : INTERRUPTS[index].cause),
      (index) => INTERRUPTS[index].rule,
    );
  });
  override(interrupts, 'writeFlags', (writeFlags) => (value) => {
    writeFlags(value);
    tell(
      () => `the program wrote $${hex(value)}`,
      () => undefined,
    );
  });
  override(bus, 'acknowledgeInterrupt', (acknowledge) => (mask) => {
    acknowledge(mask);
    tell(
      () => 'the CPU took the interrupt',
      () => 'interrupt.dispatch',
    );
  });
}
