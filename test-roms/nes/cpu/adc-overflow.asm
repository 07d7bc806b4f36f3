; ADC sets V when the signed result does not fit
; Wrong: `ADC` is wrong at the edges of signed overflow, which sets V
; Stuck: Trying `ADC` stops the emulator or derails the program
; Milestone: cpu
; Needs: cpu/adc
; Rules: 6502.alu.add
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $7F, none, A, $80, NV, ADC #$01
    trial A, $7F, C, A, $80, NV, ADC #$00
    trial A, $00, C, A, $80, NV, ADC #$7F
    trial A, $7E, V, A, $7F, none, ADC #$01
    trial A, $80, none, A, $00, VZC, ADC #$80
    trial A, $80, none, A, $7F, VC, ADC #$FF
    trial A, $80, VC, A, $80, NC, ADC #$FF
    trial A, $50, none, A, $A0, NV, ADC #$50
    trial A, $D0, none, A, $60, VC, ADC #$90
    trial A, $D0, V, A, $A0, NC, ADC #$D0
    trial A, $50, V, A, $E0, N, ADC #$90
    trial A, $7F, VC, A, $00, ZC, ADC #$80
    trial A, $01, V, A, $02, none, ADC #$01
    jmp Done
