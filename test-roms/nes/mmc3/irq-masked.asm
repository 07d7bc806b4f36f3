; The I flag holds an IRQ back until it is cleared (the MMC3's)
; Wrong: An IRQ is not held back while I is set, and taken once it is clear
; Milestone: mappers
; Needs: mmc3/irq
; Rules: 6502.interrupt.irq-level
; Source: NESdev wiki, "CPU interrupts"

DEF INES_MAPPER EQU 4
DEF INES_REPEAT_FROM EQU $E000
INCLUDE "include/check.inc"
INCLUDE "include/scanline-irq.inc"

Main:
    store_word IrqHandler, .irq
    store $10, 0
    start_counter 20
    delay 15000
    wait_vblank
    store PPUMASK, 0
    inc $10
    cli
    nop :: nop :: nop
    inc $10
.irq
    lda $10
    expect_count 1, "the stage at which the IRQ came"
    meaning 0, "while I was set"
    meaning 2, "never: it was lost while I was set"
    jmp Done

SECTION "A second bank", PRGX
