import type { GameBoy } from '../../../../model/gameboy/machine.js';
import { Condition } from '../../../../model/gameboy/ppu/stat.js';
import type { Observer } from '../../../core/facets/trace.js';
import { override } from '../../../core/override.js';
import { byteText } from '../../../core/facets/trace-rows.js';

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
export function watchGameBoy(machine: GameBoy, observer: Observer): void {
  const { bus } = machine;
  override(bus, 'read', (read) => (address) => {
    const value = read(address);
    observer.cycle('read', address, value);
    return value;
  });
  override(bus, 'write', (write) => (address, value) => {
    write(address, value);
    observer.cycle('write', address, value);
  });
  override(bus, 'idle', (idle) => (address) => {
    idle(address);
    observer.cycle('idle', address, 0);
  });
  watchDma(machine, observer);
  watchInterruptFlags(machine, observer);
}

function watchDma({ hardware: { oamDma, vramDma, ppu } }: GameBoy, observer: Observer): void {
  override(oamDma, 'tick', (tick) => (memory) => {
    tick(memory);
    const index = oamDma.source & 0xff;
    if (oamDma.running)
      observer.copied(
        0xfe00 | index,
        ppu.video.oam[index],
        `OAM DMA from page $${byteText(oamDma.source >> 8)}`,
      );
  });
  let copying = false;
  override(vramDma, 'copyByte', (copyByte) => (memory, addressMask) => {
    copying = true;
    copyByte(memory, addressMask);
    copying = false;
  });
  override(ppu.video, 'writeVram', (writeVram) => (address, value) => {
    writeVram(address, value);
    if (copying) observer.copied(0x8000 | (address & 0x1fff), value, 'VRAM DMA');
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
      observer.signal(IF, bit, text, ruleFor(index));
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
      () => `the program wrote $${byteText(value)}`,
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
