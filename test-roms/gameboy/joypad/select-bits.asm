; Bits 4 and 5 of P1 read as they were written
; Wrong: Bits 4 and 5 of P1 do not read as they were written
; Milestone: quirks
; Rules: joypad.matrix
; Source: Pan Docs, "FF00 - P1/JOYP: Joypad"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    FOR ROWS, $10, $40, $10
        read_row ROWS
        expect_bits $30, ROWS, "P1 after writing {ROWS}, in bits 4 and 5,"
    ENDR
    jp Done
