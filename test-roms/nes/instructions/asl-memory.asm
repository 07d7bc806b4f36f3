; ASL of memory shifts left, bit 7 into C
; Wrong: `ASL` of a byte in memory gives a wrong result or wrong flags
; Stuck: Trying `ASL` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/asl
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial M, $80, N, M, $00, ZC, ASL $10
    trial M, $01, NVZ, M, $02, V, ASL $10
    trial M, $80, NC, M, $00, ZC, ASL $10
    trial M, $01, NVZC, M, $02, V, ASL $10
    trial M, $00, NC, M, $00, Z, ASL $10
    trial M, $00, NV, M, $00, VZ, ASL $10
    trial M, $40, Z, M, $80, N, ASL $10
    trial M, $FF, VZ, M, $FE, NVC, ASL $10
    trial M, $55, ZC, M, $AA, N, ASL $10
    trial M, $AA, NVZC, M, $54, VC, ASL $10
    kept A, X, Y
    jmp Done
