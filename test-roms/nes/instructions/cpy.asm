; CPY sets N, Z and C from Y less its operand
; Wrong: `CPY` sets wrong flags or changes a register
; Stuck: Trying `CPY` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.compare
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial Y, $40, N, Y, $40, ZC, CPY #$40
    trial Y, $41, NVZ, Y, $41, VC, CPY #$40
    trial Y, $40, ZC, Y, $40, N, CPY #$41
    trial Y, $00, NV, Y, $00, VZC, CPY #$00
    trial Y, $80, Z, Y, $80, NC, CPY #$00
    trial Y, $00, VZC, Y, $00, NV, CPY #$80
    trial Y, $00, NZC, Y, $00, none, CPY #$FF
    trial Y, $FF, VZ, Y, $FF, NVC, CPY #$01
    trial Y, $80, NZ, Y, $80, C, CPY #$01
    trial Y, $7F, VZC, Y, $7F, NV, CPY #$80
    trial Y, $FF, N, Y, $FF, ZC, CPY #$FF
    trial Y, $20, NVZC, Y, $20, V, CPY #$C0
    trial Y, $40, ZC, Y, $40, ZC, CPY #$40
    kept A, X
    jmp Done
