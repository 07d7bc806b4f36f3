; ADC adds the operand and C
; Wrong: `ADC` gives a wrong result, or a wrong N, Z or C
; Stuck: Trying `ADC` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.add
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    DEF JUDGED_FLAGS = ALL_FLAGS ^ FLAG_V
    trial A, $01, NZ, A, $02, none, ADC #$01
    trial A, $01, NZC, A, $03, none, ADC #$01
    trial A, $0F, NZ, A, $10, none, ADC #$01
    trial A, $00, N, A, $00, Z, ADC #$00
    trial A, $FF, N, A, $00, ZC, ADC #$01
    trial A, $FF, NC, A, $00, ZC, ADC #$00
    trial A, $00, NC, A, $00, ZC, ADC #$FF
    trial A, $FE, Z, A, $FF, N, ADC #$01
    trial A, $FF, ZC, A, $FF, NC, ADC #$FF
    trial A, $80, NC, A, $00, ZC, ADC #$7F
    trial A, $90, Z, A, $B0, N, ADC #$20
    trial A, $F0, NZ, A, $10, C, ADC #$20
    trial A, $35, NZC, A, $35, C, ADC #$FF
    kept X, Y
    jmp Done
