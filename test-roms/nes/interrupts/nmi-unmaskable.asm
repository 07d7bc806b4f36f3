; The I flag does not mask NMI
; Wrong: The I flag masks NMI
; Milestone: interrupts
; Needs: interrupts/nmi
; Rules: 6502.interrupt.nmi-edge
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"

Main:
    store_word NmiHandler, .nmi
    store PPUCTRL, $80
    delay 120000
    lda #0
    jmp .report
.nmi
    lda #1
.report
    expect_count 1, "the number of NMIs taken with I set"
    jmp Done
