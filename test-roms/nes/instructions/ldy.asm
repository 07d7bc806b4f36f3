; LDY loads Y and sets N and Z
; Wrong: `LDY` gives a wrong result or wrong flags
; Stuck: Trying `LDY` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.move
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial Y, $33, N, Y, $00, Z, LDY #$00
    trial Y, $33, VZC, Y, $80, NVC, LDY #$80
    trial Y, $33, NZ, Y, $7F, none, LDY #$7F
    trial Y, $33, NVZC, Y, $01, VC, LDY #$01
    trial Y, $33, N, Y, $FF, N, LDY #$FF
    kept A, X
    jmp Done
