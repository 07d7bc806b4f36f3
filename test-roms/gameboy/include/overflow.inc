; Lining an access up with a timer overflow. Include this after test.inc or check.inc.

DEF MODULO EQU $23

; around_overflow OFFSET, REGISTER: a two-cycle access to [HL] that follows lands on REGISTER, OFFSET
; M-cycles after TIMA overflows. At this rate TIMA steps 64 M-cycles after a write to DIV.
MACRO around_overflow
    ld hl, \2
    put rTMA, MODULO
    put rTAC, TAC_64
    ldh [rDIV], a
    put rTIMA, $FF
    put rIF, 0
    delay 64 + (\1) - 2 * 5 - 2
ENDM
