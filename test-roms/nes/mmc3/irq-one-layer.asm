; The counter runs while either layer is shown
; Wrong: The MMC3's counter does not run while only one layer is shown
; Milestone: quirks
; Needs: mmc3/irq-period
; Rules: nes.mapper.mmc3-a12
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    start_counter 100
    store PPUMASK, $08
    count_irqs
    expect_count 2, "the number of IRQs in a frame with a latch of 100 and only the background shown"
    start_counter 100
    store PPUMASK, $10
    count_irqs
    expect_count 2, "the number of IRQs in a frame with a latch of 100 and only sprites shown"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
