; Unofficial NOPs skip their operands
; Wrong: An unofficial NOP has the wrong length
; Stuck: An unofficial NOP stops the emulator
; Milestone: quirks
; Priority: high
; Needs: unofficial/present
; Rules: 6502.unofficial.nop
; Source: NESdev wiki, "Programming with unofficial opcodes" and "CPU unofficial opcodes"

INCLUDE "include/check.inc"

; skips OPCODE, OPERAND BYTES: they are INX, as is the instruction after them.
MACRO skips
    ldx #0
    db \1
    ds \2 + 1, $E8
    txa
    expect_count 1, "the number of `INX` run in and after opcode \1"
ENDM

Main:
    skips $1A, 0
    skips $3A, 0
    skips $5A, 0
    skips $7A, 0
    skips $DA, 0
    skips $FA, 0
    skips $80, 1
    skips $82, 1
    skips $89, 1
    skips $C2, 1
    skips $E2, 1
    skips $04, 1
    skips $44, 1
    skips $64, 1
    skips $14, 1
    skips $34, 1
    skips $54, 1
    skips $74, 1
    skips $D4, 1
    skips $F4, 1
    skips $0C, 2
    skips $1C, 2
    skips $3C, 2
    skips $5C, 2
    skips $7C, 2
    skips $DC, 2
    skips $FC, 2
    jmp Done
