; The counter is clocked by rises of PPU A12, which PPUADDR can cause
; Wrong: The MMC3's counter is clocked by the line, and not by rises of PPU A12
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
    store_word IrqHandler, CountIrq
    store Irqs, 0
    seek $0000
    store $C000, 2
    sta $C001 :: sta $E001
    cli
    REPT 6
        seek $1000
        seek $0000
    ENDR
    lda Irqs
    expect_count 2, "the number of IRQs after six rises through $2006, with a latch of 2 and rendering off,"
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
