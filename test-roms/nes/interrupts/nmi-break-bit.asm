; An NMI pushes P with bit 4 clear and bit 5 set
; Wrong: An NMI does not push P with B (bit 4) clear and bit 5 set
; Milestone: interrupts
; Needs: interrupts/nmi-address
; Rules: 6502.flags.break
; Source: NESdev wiki, "Status flags"

INCLUDE "include/check.inc"

Main:
    store_word NmiHandler, .nmi
    lda PPUSTATUS
    store PPUCTRL, $80
    jmp @
.nmi
    pla
    expect_bits $30, $20, "the value of bits 4 and 5 of the pushed P"
    jmp Done
