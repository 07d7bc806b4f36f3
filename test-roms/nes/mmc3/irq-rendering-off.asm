; The counter stands still while rendering is off
; Wrong: The MMC3's counter runs while rendering is off
; Milestone: mappers
; Needs: mmc3/irq-period
; Rules: nes.mapper.mmc3-a12
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    start_counter 20
    store PPUMASK, 0
    count_irqs
    expect_count 0, "the number of IRQs in a frame with rendering off"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
