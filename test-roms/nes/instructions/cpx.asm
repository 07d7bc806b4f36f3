; CPX sets N, Z and C from X less its operand
; Wrong: `CPX` sets wrong flags or changes a register
; Stuck: Trying `CPX` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/stx instructions/sty
; Rules: 6502.alu.compare
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial X, $40, N, X, $40, ZC, CPX #$40
    trial X, $41, NVZ, X, $41, VC, CPX #$40
    trial X, $40, ZC, X, $40, N, CPX #$41
    trial X, $00, NV, X, $00, VZC, CPX #$00
    trial X, $80, Z, X, $80, NC, CPX #$00
    trial X, $00, VZC, X, $00, NV, CPX #$80
    trial X, $00, NZC, X, $00, none, CPX #$FF
    trial X, $FF, VZ, X, $FF, NVC, CPX #$01
    trial X, $80, NZ, X, $80, C, CPX #$01
    trial X, $7F, VZC, X, $7F, NV, CPX #$80
    trial X, $FF, N, X, $FF, ZC, CPX #$FF
    trial X, $20, NVZC, X, $20, V, CPX #$C0
    trial X, $40, ZC, X, $40, ZC, CPX #$40
    kept A, Y
    jmp Done
