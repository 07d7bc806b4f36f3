; INY adds 1, wraps, and sets only N and Z
; Wrong: `INY` gives a wrong result or wrong flags
; Stuck: Trying `INY` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.shift
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial Y, $FF, N, Y, $00, Z, INY
    trial Y, $00, NVZC, Y, $01, VC, INY
    trial Y, $01, NZ, Y, $02, none, INY
    trial Y, $7F, VZC, Y, $80, NVC, INY
    trial Y, $80, N, Y, $81, N, INY
    trial Y, $FF, VZC, Y, $00, VZC, INY
    trial Y, $00, none, Y, $01, none, INY
    trial Y, $0F, VC, Y, $10, VC, INY
    kept A, X
    jmp Done
