; An NMI pushes the address of the next instruction, then P
; Wrong: An NMI does not push the address of the next instruction, high byte first, and then P
; Milestone: interrupts
; Needs: interrupts/nmi-once
; Rules: 6502.interrupt.sequence
; Source: NESdev wiki, "CPU interrupts"

INCLUDE "include/check.inc"

Main:
    wait_vblank
    store_word NmiHandler, .nmi
    lda PPUSTATUS
    store PPUCTRL, $80
    jmp Spin
.nmi
    pla
    pla
    expect $34, "the second byte on the stack, after an NMI in a loop at $F234,"
    pla
    expect $F2, "the third"
    jmp Done

SECTION "Loop", PRG[$F234]
Spin:
    jmp Spin
