; An NMI pushes the flags as they were
; Wrong: An NMI does not push the flags as they were
; Milestone: interrupts
; Needs: interrupts/nmi-address interrupts/quiet interrupts/nmi-nested
; Rules: 6502.interrupt.sequence 6502.flags.break
; Source: NESdev wiki, "Status flags"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    store_word NmiHandler, .nmi0
    lda PPUSTATUS
    store PPUCTRL, $80
    set_flags $C1
    jmp @
.nmi0
    expect_pushed $C1, "pushed by an NMI with P = $C1"

    store_word NmiHandler, .nmi1
    lda PPUSTATUS
    store PPUCTRL, $80
    set_flags $0E
    jmp @
.nmi1
    expect_pushed $0E, "pushed by an NMI with P = $0E"
    jmp Done
