; An IRQ comes again until its source is acknowledged (the MMC3's)
; Wrong: An IRQ that has not been acknowledged does not come again
; Milestone: quirks
; Needs: mmc3/irq-pushes mmc3/irq-waits
; Rules: 6502.interrupt.irq-level
; Source: NESdev wiki, "CPU interrupts"

DEF INES_MAPPER EQU 4
DEF INES_REPEAT_FROM EQU $E000
INCLUDE "include/check.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    store_word IrqHandler, .first
    start_counter 20
    delay 15000
    wait_vblank
    store PPUMASK, 0
    cli
    jmp @
.first
    store_word IrqHandler, .second
    lda #2
    cli
    nop :: nop :: nop
    lda #1
.second
    expect_count 2, "the number of IRQs after two `CLI`"
    jmp Done

SECTION "A second bank", PRGX
