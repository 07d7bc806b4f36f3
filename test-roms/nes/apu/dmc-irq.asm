; The DMC's flag interrupts the CPU until it is cleared
; Wrong: IRQ does not follow the DMC's flag
; Milestone: sound
; Needs: apu/dmc-flag-cleared interrupts/irq-withdrawn
; Rules: nes.apu.dmc-irq
; Source: NESdev wiki, "APU DMC"

INCLUDE "include/check.inc"
INCLUDE "include/apu.inc"

Main:
    store_word IrqHandler, .first
    cli
    sample $8F, 1
    delay 20000
    lda #0
    jmp .report
.first
    store SND_CHN, 0
    store_word IrqHandler, .report
    lda #2
    cli
    nop :: nop :: nop
    lda #1
.report
    expect_count 1, "the number of IRQs from one sample, acknowledged by a write to $4015,"
    jmp Done
