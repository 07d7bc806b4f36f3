; The boot ROM leaves a VBlank request waiting
; Wrong: IF is not as the boot ROM leaves it
; Milestone: quirks
; Needs: interrupts/if-register
; Rules: boot.io
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    ldh a, [rIF]
    expect_bits $1F, 1, "IF at power-on"
    jp Done
