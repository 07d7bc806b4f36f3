; The I flag holds an IRQ back (the MMC3's)
; Wrong: An IRQ is taken though I is set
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
    start_counter 20
    delay 15000
    wait_vblank
    store PPUMASK, 0
    lda #0
    jmp .report
.irq
    lda #1
.report
    expect_count 0, "the number of IRQs with I set"
    jmp Done

SECTION "A second bank", PRGX
