; LAX is LDA and LDX at once
; Wrong: The unofficial `LAX` is not LDA and LDX at once
; Stuck: An opcode of the unofficial `LAX` stops the emulator or derails the program
; Milestone: quirks
; Needs: unofficial/present
; Rules: 6502.unofficial.combined
; Source: NESdev wiki, "Programming with unofficial opcodes" and "CPU unofficial opcodes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    outcome LAX, X, $62, C
    in_modes LAX, zp, zpy, abs, aby, izx, izy
    store $14, $62
    lda #$55 :: sec
    lax $14
    expect $62, "A after `LAX` of $62 with A = $55 and C set"
    jmp Done
