; SBC sets V when the signed result does not fit
; Wrong: `SBC` is wrong at the edges of signed overflow, which sets V
; Stuck: Trying `SBC` stops the emulator or derails the program
; Milestone: cpu
; Needs: cpu/sbc
; Rules: 6502.alu.add
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $80, C, A, $7F, VC, SBC #$01
    trial A, $80, none, A, $7F, VC, SBC #$00
    trial A, $81, VC, A, $80, NC, SBC #$01
    trial A, $7F, C, A, $80, NV, SBC #$FF
    trial A, $7F, V, A, $7F, none, SBC #$FF
    trial A, $00, C, A, $80, NV, SBC #$80
    trial A, $00, V, A, $7F, none, SBC #$80
    trial A, $50, C, A, $A0, NV, SBC #$B0
    trial A, $D0, C, A, $60, VC, SBC #$70
    trial A, $D0, VC, A, $A0, NC, SBC #$30
    trial A, $50, VC, A, $E0, N, SBC #$70
    trial A, $FF, none, A, $7F, VC, SBC #$7F
    trial A, $05, VC, A, $02, C, SBC #$03
    jmp Done
