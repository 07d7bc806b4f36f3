; RLA is ROL and then AND
; Wrong: The unofficial `RLA` is not ROL and then AND
; Stuck: An opcode of the unofficial `RLA` stops the emulator or derails the program
; Milestone: quirks
; Needs: unofficial/present cpu/rol
; Rules: 6502.unofficial.combined
; Source: NESdev wiki, "Programming with unofficial opcodes" and "CPU unofficial opcodes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    outcome RLA, M, $C5, none
    in_modes RLA, zp, zpx, abs, abx, aby, izx, izy
    store $14, $62
    lda #$55 :: sec
    rla $14
    expect $45, "A after `RLA` of $62 with A = $55 and C set"
    jmp Done
