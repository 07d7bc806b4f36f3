; An IRQ that is acknowledged while I is set never comes (the MMC3's)
; Wrong: Writing the MMC3's $E000 does not withdraw an IRQ that is waiting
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
    sta $E000
    lda #1
    cli
    nop :: nop :: nop
    lda #0
.irq
    expect_count 0, "the number of IRQs after `STA $E000` and `CLI`"
    jmp Done

SECTION "A second bank", PRGX
