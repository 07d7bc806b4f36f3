; The boot ROM leaves both rows of P1 selected, and the serial port idle
; Wrong: P1 or the serial port is not as the boot ROM leaves it
; Milestone: quirks
; Needs: serial/data joypad/idle joypad/select-bits
; Rules: boot.io
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    ldh a, [rP1]
    expect_bits $3F, $0F, "P1 at power-on, in bits 0 to 5,"
    ldh a, [rSB]
    expect 0, "SB at power-on"
    ldh a, [rSC]
    expect_bits $81, 0, "SC at power-on, in bits 0 and 7,"
    jp Done
