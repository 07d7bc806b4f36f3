; ASL A shifts left, bit 7 into C
; Wrong: `ASL A` gives a wrong result or wrong flags
; Stuck: Trying `ASL` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $80, N, A, $00, ZC, ASL A
    trial A, $01, NVZ, A, $02, V, ASL A
    trial A, $80, NC, A, $00, ZC, ASL A
    trial A, $01, NVZC, A, $02, V, ASL A
    trial A, $00, NC, A, $00, Z, ASL A
    trial A, $00, NV, A, $00, VZ, ASL A
    trial A, $40, Z, A, $80, N, ASL A
    trial A, $FF, VZ, A, $FE, NVC, ASL A
    trial A, $55, ZC, A, $AA, N, ASL A
    trial A, $AA, NVZC, A, $54, VC, ASL A
    kept X, Y, M
    jmp Done
