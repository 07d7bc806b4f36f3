; PLP ignores bits 4 and 5
; Wrong: `PLP` keeps bits 4 and 5, which are no flags, for a later interrupt to push
; Milestone: quirks
; Needs: interrupts/nmi-break-bit
; Rules: 6502.flags.break
; Source: NESdev wiki, "Status flags"

INCLUDE "include/check.inc"

Main:
    store_word NmiHandler, .nmi
    lda PPUSTATUS
    store PPUCTRL, $80
    lda #$14 :: pha :: plp
    jmp @
.nmi
    pla
    expect_bits $30, $20, "the value of bits 4 and 5 of the P that an NMI pushes after `PLP` of $14"
    jmp Done
