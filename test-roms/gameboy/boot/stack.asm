; A game starts with SP = $FFFE
; Wrong: SP is wrong at power-on
; Milestone: cpu
; Needs: cpu/store-sp
; Rules: boot.registers
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/stack.inc"

Main:
    expect_sp $FFFE, "SP at $0100"
    jp Done
