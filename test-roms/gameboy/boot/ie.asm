; The boot ROM leaves every interrupt disabled
; Wrong: IE is not as the boot ROM leaves it
; Milestone: interrupts
; Needs: interrupts/ie-register
; Rules: boot.io
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    ldh a, [rIE]
    expect 0, "IE at power-on"
    jp Done
