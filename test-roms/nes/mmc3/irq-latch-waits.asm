; A new latch waits for the next reload
; Wrong: Writing the MMC3's $C000 changes the counter at once, not at its next reload
; Milestone: mappers
; Needs: mmc3/irq-period
; Rules: nes.mapper.mmc3-irq
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    start_counter 200
    delay 9000
    store $C000, 255
    count_irqs
    expect_count 1, "the number of IRQs in a frame whose latch went from 200 to 255 near line 60"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
