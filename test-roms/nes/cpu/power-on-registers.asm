; The CPU starts with S = $FD, and with A, X and Y 0
; Wrong: A register has the wrong value at power-on
; Milestone: quirks
; Needs: cpu/tsx instructions/*
; Rules: 6502.reset
; Source: NESdev wiki, "CPU power up state"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    expect 0, "A"
    txa
    expect 0, "X"
    tya
    expect 0, "Y"
    tsx :: txa
    expect $FD, "S"
    jmp Done
