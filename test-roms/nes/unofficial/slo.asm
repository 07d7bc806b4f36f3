; SLO is ASL and then ORA
; Wrong: The unofficial `SLO` is not ASL and then ORA
; Stuck: An opcode of the unofficial `SLO` stops the emulator or derails the program
; Milestone: quirks
; Needs: unofficial/present
; Rules: 6502.unofficial.combined
; Source: NESdev wiki, "Programming with unofficial opcodes" and "CPU unofficial opcodes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    outcome SLO, M, $C4, N
    in_modes SLO, zp, zpx, abs, abx, aby, izx, izy
    store $14, $62
    lda #$55 :: sec
    slo $14
    expect $D5, "A after `SLO` of $62 with A = $55 and C set"
    jmp Done
