; PC goes from $FFFF to $0000
; Wrong: PC is not wrapped to 16 bits
; Stuck: PC is not wrapped to 16 bits: an instruction at $FFFF does not lead on to $0001
; Milestone: quirks
; Needs: memory/run-from-ram
; Rules: 6502.branch
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"

Main:
    ASSERT HIGH(Irq) == $E0, "the last byte of ROM must be `CPX #`"
    store $00, $42
    store $01, $4C ; JMP
    store_word $02, .wrapped
    ldx #$42
    jmp $FFFF
.wrapped
    php :: pla
    expect_set FLAG_Z, "Z after a `CPX #` at $FFFF, whose operand at $0000 equals X,"
    jmp Done
