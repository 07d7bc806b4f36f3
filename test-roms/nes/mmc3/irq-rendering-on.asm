; The counter runs from the first line after rendering is switched on in mid-frame
; Wrong: The MMC3's counter misses lines after rendering is switched on in mid-frame
; Milestone: mappers
; Needs: mmc3/irq-rendering-off mmc3/irq-reload mmc3/irq-tables ppu/vblank-length
; Rules: nes.mapper.mmc3-a12
; Source: NESdev wiki, "MMC3"

DEF INES_MAPPER EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/scanline-irq.inc"

; Each spell holds three to five rises of A12, and the third brings an IRQ.
MACRO count_in_spells
    start_counter 2
    sta $E000
    store PPUMASK, 0
    store PPUCTRL, \1
    store Irqs, 0
    wait_lines 40
    cli
    REPT 8
        seek $0000
        sta $C001 :: sta $E001
        wait 500
        store PPUMASK, %00011000
        wait 370
        sta $E000
        store PPUMASK, 0
    ENDR
    sei
    lda Irqs
    expect_count 8, "the number of IRQs in eight spells of just over three lines, each with a reload of 2 and PPUCTRL = \1,"
ENDM

Main:
    store_word IrqHandler, CountIrq
    count_in_spells $08
    count_in_spells $10
    jmp Done

    prg_banks 8, 8
    chr_banks 16, 1
