; Bits 6 and 7 of P1 read 1
; Wrong: Bits 6 and 7 of P1 do not read 1
; Milestone: quirks
; Rules: joypad.matrix bus.unused-bits
; Source: Mooneye, bits/unused_hwio-GS

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    read_row DIRECTIONS
    expect_bits $C0, $C0, "P1 after writing $20"
    jp Done
