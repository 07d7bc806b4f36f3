; Jumps, calls and branches change no flag
; Wrong: A jump, call, return or branch changes a flag
; Milestone: cpu
; Needs: instructions/jsr-rts
; Rules: 6502.branch 6502.jsr
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $00, NVZC, A, $00, NVZC, JMP @ + 3
    trial A, $00, none, A, $00, none, JMP @ + 3
    trial A, $00, NVZC, A, $00, NVZC, JSR Leave
    trial A, $00, none, A, $00, none, JSR Leave
    trial A, $00, NVZC, A, $00, NVZC, BNE @ + 2
    trial A, $00, none, A, $00, none, BNE @ + 2
    trial A, $00, NVZC, A, $00, NVZC, BCS @ + 2
    trial A, $00, none, A, $00, none, BCS @ + 2
    trial A, $00, NVZC, A, $00, NVZC, BVS @ + 2
    trial A, $00, none, A, $00, none, BVS @ + 2
    trial A, $00, NVZC, A, $00, NVZC, BMI @ + 2
    trial A, $00, none, A, $00, none, BMI @ + 2
    jmp Done

Leave:
    rts
