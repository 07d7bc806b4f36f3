; $E000 disables the IRQ until $E001 is written
; Wrong: The MMC3 interrupts though $E000 has disabled it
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
    start_counter 20
    sta $E000
    count_irqs
    expect_count 0, "the number of IRQs in a frame after a write to $E000"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
