; The boot ROM leaves the timer off, at 0, and at its slowest rate
; Wrong: The timer is not as the boot ROM leaves it
; Milestone: timer
; Needs: timer/tac-register timer/tma-register timer/tima-register
; Rules: boot.io
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    ldh a, [rTAC]
    expect_bits $07, 0, "TAC at power-on"
    ldh a, [rTIMA]
    expect 0, "TIMA at power-on"
    ldh a, [rTMA]
    expect 0, "TMA at power-on"
    jp Done
