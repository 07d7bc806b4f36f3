; SBC subtracts the operand, and 1 more if C is clear
; Wrong: `SBC` gives a wrong result, or a wrong N, Z or C
; Stuck: Trying `SBC` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.add
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    DEF JUDGED_FLAGS = ALL_FLAGS ^ FLAG_V
    trial A, $05, NZC, A, $02, C, SBC #$03
    trial A, $05, NZ, A, $01, C, SBC #$03
    trial A, $10, NZC, A, $0F, C, SBC #$01
    trial A, $40, NC, A, $00, ZC, SBC #$40
    trial A, $40, Z, A, $FF, N, SBC #$40
    trial A, $41, N, A, $00, ZC, SBC #$40
    trial A, $00, ZC, A, $FF, N, SBC #$01
    trial A, $00, NC, A, $00, ZC, SBC #$00
    trial A, $00, Z, A, $FF, N, SBC #$00
    trial A, $FF, Z, A, $FF, N, SBC #$FF
    trial A, $00, N, A, $00, Z, SBC #$FF
    trial A, $FF, ZC, A, $FE, NC, SBC #$01
    trial A, $35, NZ, A, $35, none, SBC #$FF
    kept X, Y
    jmp Done
