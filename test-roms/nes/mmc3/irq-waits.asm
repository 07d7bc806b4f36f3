; An IRQ that was held back is taken once I is cleared (the MMC3's)
; Wrong: An IRQ that is requested while I is set is lost, and does not wait for `CLI`
; Milestone: mappers
; Needs: mmc3/irq-masked
; Rules: 6502.interrupt.irq-level
; Source: NESdev wiki, "CPU interrupts"

DEF INES_MAPPER EQU 4
DEF INES_REPEAT_FROM EQU $E000
INCLUDE "include/check.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    store_word IrqHandler, .irq
    start_counter 20
    delay 15000
    wait_vblank
    store PPUMASK, 0
    lda #1
    cli
    nop :: nop :: nop
    lda #0
.irq
    expect_count 1, "the number of IRQs just after `CLI`"
    jmp Done

SECTION "A second bank", PRGX
