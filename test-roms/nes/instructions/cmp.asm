; CMP sets N, Z and C from A less its operand
; Wrong: `CMP` sets wrong flags or changes a register
; Stuck: Trying `CMP` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.compare
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $40, N, A, $40, ZC, CMP #$40
    trial A, $41, NVZ, A, $41, VC, CMP #$40
    trial A, $40, ZC, A, $40, N, CMP #$41
    trial A, $00, NV, A, $00, VZC, CMP #$00
    trial A, $80, Z, A, $80, NC, CMP #$00
    trial A, $00, VZC, A, $00, NV, CMP #$80
    trial A, $00, NZC, A, $00, none, CMP #$FF
    trial A, $FF, VZ, A, $FF, NVC, CMP #$01
    trial A, $80, NZ, A, $80, C, CMP #$01
    trial A, $7F, VZC, A, $7F, NV, CMP #$80
    trial A, $FF, N, A, $FF, ZC, CMP #$FF
    trial A, $20, NVZC, A, $20, V, CMP #$C0
    trial A, $40, ZC, A, $40, ZC, CMP #$40
    kept X, Y
    jmp Done
