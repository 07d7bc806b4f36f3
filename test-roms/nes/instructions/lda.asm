; LDA loads A and sets N and Z
; Wrong: `LDA` gives a wrong result or wrong flags
; Stuck: Trying `LDA` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.move
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $33, N, A, $00, Z, LDA #$00
    trial A, $33, VZC, A, $80, NVC, LDA #$80
    trial A, $33, NZ, A, $7F, none, LDA #$7F
    trial A, $33, NVZC, A, $01, VC, LDA #$01
    trial A, $33, N, A, $FF, N, LDA #$FF
    kept X, Y
    jmp Done
