; The counter runs with the tables the other way round, and with tall sprites
; Wrong: The MMC3's counter does not run with the background at $1000, or with 8 by 16 sprites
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
    start_counter 100
    store Control, $10
    count_irqs
    expect_count 2, "the number of IRQs in a frame with a latch of 100 and PPUCTRL = $10"
    start_counter 100
    store Control, $20
    count_irqs
    expect_count 2, "the number of IRQs in a frame with a latch of 100 and PPUCTRL = $20"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
