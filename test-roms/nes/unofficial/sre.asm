; SRE is LSR and then EOR
; Wrong: The unofficial `SRE` is not LSR and then EOR
; Stuck: An opcode of the unofficial `SRE` stops the emulator or derails the program
; Milestone: quirks
; Needs: unofficial/present
; Rules: 6502.unofficial.combined
; Source: NESdev wiki, "Programming with unofficial opcodes" and "CPU unofficial opcodes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    outcome SRE, M, $31, none
    in_modes SRE, zp, zpx, abs, abx, aby, izx, izy
    store $14, $62
    lda #$55 :: sec
    sre $14
    expect $64, "A after `SRE` of $62 with A = $55 and C set"
    jmp Done
