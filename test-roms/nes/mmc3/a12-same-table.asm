; With both layers at $0000, A12 never rises
; Wrong: The MMC3's counter runs though the background and sprites are both at $0000, so that A12 never rises
; Milestone: quirks
; Needs: mmc3/a12
; Rules: nes.mapper.mmc3-a12
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    start_counter 20
    store Control, 0
    count_irqs
    expect_count 0, "the number of IRQs in such a frame"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
