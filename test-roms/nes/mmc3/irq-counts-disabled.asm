; The counter runs on while the IRQ is disabled
; Wrong: The MMC3's counter stops or restarts while its IRQ is disabled
; Milestone: mappers
; Needs: mmc3/irq-disabled
; Rules: nes.mapper.mmc3-irq
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    start_counter 200
    sta $E000
    delay 15000
    sta $E001
    count_irqs
    expect_count 1, "the number of IRQs in a frame with a latch of 200, enabled near line 110,"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
