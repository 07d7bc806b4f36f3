; The counter is clocked 241 times a frame
; Wrong: The MMC3's counter is not clocked on 241 lines a frame: the 240 drawn, and the pre-render line
; Milestone: timing
; Needs: mmc3/irq-period
; Rules: nes.mapper.mmc3-a12
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    start_counter 240
    count_irqs
    expect_count 1, "the number of IRQs in a frame with a latch of 240"
    start_counter 241
    count_irqs
    expect_count 0, "the number of IRQs in a frame with a latch of 241"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
