import type { Nes } from '../../../model/nes/machine.js';
import type { Observer } from '../../core/machine.js';
import { override } from '../../core/override.js';

/** The interrupt lines have no register, so their signals go by the address of their vector. */
export const NMI_VECTOR = 0xfffa;
export const IRQ_VECTOR = 0xfffe;

/** Tells `observer` of every change on the interrupt lines. */
export function watchInterruptLines({ cpu, apu, ppu, cartridge }: Nes, observer: Observer): void {
  let nmi = false;
  override(cpu, 'setNmi', (setNmi) => (asserted) => {
    setNmi(asserted);
    const text = `the PPU asserted NMI on line ${ppu.line}, as VBlank and its enable in $2000 were both set`;
    if (asserted && !nmi) observer.signal?.(NMI_VECTOR, 1, text, 'nes.ppu.nmi');
    nmi = asserted;
  });
  let irq = false;
  override(cpu, 'setIrq', (setIrq) => (asserted) => {
    setIrq(asserted);
    if (asserted === irq) return;
    irq = asserted;
    if (!asserted) observer.signal?.(IRQ_VECTOR, 1, 'IRQ was released', '6502.interrupt.irq-level');
    else if (cartridge.irq)
      observer.signal?.(IRQ_VECTOR, 1, 'the mapper asserted IRQ', 'nes.mapper.mmc3-irq');
    else if (apu.dmc.irq) observer.signal?.(IRQ_VECTOR, 1, 'the DMC asserted IRQ', 'nes.apu.dmc-irq');
    else observer.signal?.(IRQ_VECTOR, 1, "the APU's frame counter asserted IRQ", 'nes.apu.frame-irq');
  });
}
