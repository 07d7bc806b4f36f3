; Register bits and addresses with nothing behind them read 1
; Wrong: Register bits or addresses with nothing behind them do not read 1
; Milestone: quirks
; Needs: memory/unused-addresses joypad/top-bits
; Rules: bus.unused-bits
; Source: gb-ctr, "Memory map tables"; Mooneye, bits/unused_hwio-GS

INCLUDE "include/check.inc"

; unused REGISTER, BITS
MACRO unused
    put \1, 0
    ldh a, [\1]
    expect_bits \2, \2, "\1, in its unused bits,"
ENDM

Main:
    unused $FF00, %11000000
    unused $FF02, %01111110
    unused $FF07, %11111000
    unused $FF41, %10000000
    unused $FF03, $FF
    unused $FF08, $FF
    unused $FF7F, $FF
    jp Done
