; ISC is INC and then SBC
; Wrong: The unofficial `ISC` is not INC and then SBC
; Stuck: An opcode of the unofficial `ISC` stops the emulator or derails the program
; Milestone: quirks
; Needs: unofficial/present cpu/sbc-overflow
; Rules: 6502.unofficial.combined
; Source: NESdev wiki, "Programming with unofficial opcodes" and "CPU unofficial opcodes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    outcome ISC, M, $63, N
    in_modes ISC, zp, zpx, abs, abx, aby, izx, izy
    store $14, $62
    lda #$55 :: sec
    isc $14
    expect $F2, "A after `ISC` of $62 with A = $55 and C set"
    jmp Done
