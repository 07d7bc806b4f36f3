; An NMI interrupts the handler of the last one
; Wrong: No NMI comes until the last one has returned, which in some games is never
; Milestone: interrupts
; Needs: interrupts/nmi-once
; Rules: 6502.interrupt.nmi-edge
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"

Main:
    store_word NmiHandler, .nmi
    lda PPUSTATUS
    store PPUCTRL, $80
    jmp @
.nmi
    lda PPUSTATUS
    store_word NmiHandler, .again
    delay 120000
    lda #1
    jmp .report
.again
    lda #2
.report
    expect_count 2, "the number of NMIs, in a long wait for two without `RTI`,"
    jmp Done
