; Telling the M-cycle of a line. Include this after lines.inc.

; time_in_line LINE: leaves in A the M-cycles from LY becoming LINE to the start of this macro, modulo 256.
; 114 reads of LY, 5 M-cycles apart, meet each M-cycle of a line once, so starting one later adds 1 to their sum.
; They take five lines, which must not reach line 153. Uses HL.
MACRO time_in_line
    ld a, LOW(-LINE_CYCLES * (\1) - SUM_FROM_0 - TO_FIRST_READ)
    call AddLines
ENDM

DEF SUM_FROM_0 EQU (5 - 1) * (LINE_CYCLES - 1) / 2
DEF TO_FIRST_READ EQU 2 + 6 + 3 + 1
; From the first M-cycle of a handler that is a JP HL to the first of its target.
DEF JUMP_CYCLES EQU 1

; handler_time LINE, INSTRUCTION...: the same for the start of the handler that interrupts the instruction.
MACRO handler_time
    DEF TIMED_LINE = \1
    SHIFT
    ld hl, .taken\@
    put rIF, 0
    ei
    \#
    di
.taken\@
    time_in_line TIMED_LINE
    sub JUMP_CYCLES
    ld sp, STACK_TOP
ENDM

AddLines:
    ld hl, rLY
    REPT LINE_CYCLES
        add [hl]
        delay 3
    ENDR
    ret

    handler INT_VBLANK
    jp hl
    handler INT_STAT
    jp hl

SECTION "Check that tells the time", ROM0[$1000]
