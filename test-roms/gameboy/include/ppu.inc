; Measuring the PPU's modes. Include this after test.inc or check.inc.

INCLUDE "include/lines.inc"

IF DEF(RECORD_MARK)
LcdOff:
    quieten
    ret
ENDC

DEF wSamples EQU $C000
; The objects that `place_objects` makes cover eight lines from here.
DEF SAMPLED_LINE EQU 8

; Switches the LCD on with the LCDC in A, samples STAT, and switches it off.
; 114 samples, 5 M-cycles apart, meet each M-cycle of a 114-cycle line exactly once, wherever they start.
; The number of samples in a mode is therefore its length in M-cycles.
SampleModes:
    ldh [rLCDC], a
    ld hl, wSamples
    ld c, LOW(rSTAT)
    wait_line SAMPLED_LINE
    REPT LINE_CYCLES
        ldh a, [c]
        ld [hl+], a
        nop
    ENDR
    jp LcdOff

; Returns in A how many samples were in mode B.
CountMode:
    ld hl, wSamples
    ld de, LINE_CYCLES
.sample
    ld a, [hl+]
    and STAT_MODE
    cp b
    jr nz, .other
    inc d
.other
    dec e
    jr nz, .sample
    ld a, d
    ret

; Returns in A the M-cycles of mode 3 with the LCDC in A.
MeasureMode3:
    call SampleModes
    ld b, 3
    jr CountMode

; place_objects X...: the first objects in OAM, all on SAMPLED_LINE.
MACRO place_objects
    ld hl, OBJECTS
    REPT _NARG
        ld a, SAMPLED_LINE + 16
        ld [hl+], a
        ld a, \1
        ld [hl+], a
        xor a
        ld [hl+], a
        ld [hl+], a
        SHIFT
    ENDR
ENDM
