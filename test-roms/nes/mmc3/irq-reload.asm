; $C001 reloads the counter at its next clock
; Wrong: Writing the MMC3's $C001 does not reload the counter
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
    delay 15000
    sta $C001
    count_irqs
    expect_count 0, "the number of IRQs in a frame with a latch of 200 and a write to $C001 near line 110"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
