; The CPU starts with interrupts masked
; Wrong: The I flag is not set at power-on
; Milestone: cpu
; Needs: instructions/*
; Rules: 6502.reset
; Source: NESdev wiki, "CPU power up state"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    php :: pla
    expect_set FLAG_I, "I at the first instruction"
    jmp Done
