; Bits 6 and 7 of P1 read 1
; Wrong: Bits 6 and 7 of P1 do not read 1
; Milestone: input
; Rules: joypad.matrix bus.unused-bits
; Source: Mooneye, bits/unused_hwio-GS

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

; The Japanese Pokemon Red does not mask bit 6, and takes a 0 there for Up, as reported to PyBoy and Peanut-GB.
Main:
    read_row DIRECTIONS
    expect_bits $C0, $C0, "P1 after writing $20, in bits 6 and 7,"
    jp Done
