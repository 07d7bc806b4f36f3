; The counter reloads by itself, so IRQs come every latch + 1 lines
; Wrong: The MMC3's IRQ does not come every latch + 1 lines
; Stuck: The MMC3's IRQ is not acknowledged by $E000
; Milestone: mappers
; Needs: mmc3/irq-pushes mmc3/irq-withdrawn
; Rules: nes.mapper.mmc3-irq
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    start_counter 8
    count_irqs
    expect_count 26, "the number of IRQs in a frame with a latch of 8"
    start_counter 3
    count_irqs
    expect_count 60, "the number of IRQs in a frame with a latch of 3"
    start_counter 100
    count_irqs
    expect_count 2, "the number of IRQs in a frame with a latch of 100"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
