; RRA is ROR and then ADC
; Wrong: The unofficial `RRA` is not ROR and then ADC
; Stuck: An opcode of the unofficial `RRA` stops the emulator or derails the program
; Milestone: quirks
; Needs: unofficial/present cpu/ror cpu/adc-overflow
; Rules: 6502.unofficial.combined
; Source: NESdev wiki, "Programming with unofficial opcodes" and "CPU unofficial opcodes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    outcome RRA, M, $B1, C
    in_modes RRA, zp, zpx, abs, abx, aby, izx, izy
    store $14, $62
    lda #$55 :: sec
    rra $14
    expect $06, "A after `RRA` of $62 with A = $55 and C set"
    jmp Done
