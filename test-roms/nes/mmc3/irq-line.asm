; The first IRQ of a frame comes near the line that the latch names
; Wrong: The MMC3's IRQ does not come near the line that its latch names
; Milestone: mappers
; Needs: mmc3/irq-period ppu/vblank-length
; Rules: nes.mapper.mmc3-irq
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/scanline-irq.inc"
INCLUDE "include/clock.inc"

Main:
    start_counter 40
    store_word IrqHandler, CountIrq
    store Irqs, 0
    cli
    lines_until Irqs, $FF, 1
    expect_word_between Count, 58, 64, "the number of lines from the start of blanking to the IRQ of a latch of 40"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
