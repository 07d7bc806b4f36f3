; SAX is a store of A AND X
; Wrong: The unofficial `SAX` is not a store of A AND X
; Stuck: An opcode of the unofficial `SAX` stops the emulator or derails the program
; Milestone: quirks
; Needs: unofficial/present
; Rules: 6502.unofficial.combined
; Source: NESdev wiki, "Programming with unofficial opcodes" and "CPU unofficial opcodes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    outcome SAX, M, $01, ZC
    in_modes SAX, zp, zpy, abs, izx
    store $14, $62
    lda #$55 :: sec
    sax $14
    expect $55, "A after `SAX` of $62 with A = $55 and C set"
    jmp Done
