; A latch of 0 interrupts on every line
; Wrong: A latch of 0 does not make the MMC3 interrupt on every line
; Milestone: quirks
; Needs: mmc3/irq-period
; Rules: nes.mapper.mmc3-irq
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    start_counter 0
    count_irqs
    expect_between 240, 241, "the number of IRQs in a frame"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
