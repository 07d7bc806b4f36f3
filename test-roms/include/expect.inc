; What a check expects, on any console. A check's ROM judges nothing: it only records values. Each macro here
; tells the harness, through a line of the assembler's output, what a value is and what it should be.
; The console's check.inc defines `record`, which stores A in the next slot and changes no register or flag.

DEF RECORD_VALUES EQU 32
DEF RECORD_BYTES EQU RECORD_VALUES + 4
DEF RECORD_MARK EQU $A5
DEF UNRECORDED EQU $EE
DEF SLOT = 0

; The harness gives each check its own, so that what an earlier ROM left behind is never taken for a record.
IF !DEF(RECORD_SALT)
    DEF RECORD_SALT EQU 0
ENDC

; state FORMAT, BYTES, MASK, LOWEST, HIGHEST, "what"...: about the last BYTES slots, low byte first.
MACRO state
    DEF STATED EQUS "\1 {d:SLOT} \2"
    DEF STATED_MASK = \3
    DEF STATED_LOWEST = \4
    DEF STATED_HIGHEST = \5
    SHIFT 5
    PRINTLN "value {STATED} {d:STATED_MASK} {d:STATED_LOWEST} {d:STATED_HIGHEST} ", \#
    PURGE STATED
ENDM

; expect VALUE, "what A holds"...
MACRO expect
    record
    state hex, 1, $FF, \1, \#
ENDM

; expect_bits MASK, VALUE, "what"...: the other bits may be anything.
MACRO expect_bits
    record
    DEF KEPT_MASK = \1
    SHIFT
    state hex, 1, KEPT_MASK, \1, \#
ENDM

; expect_count NUMBER, "what"...: shown in decimal.
MACRO expect_count
    record
    state count, 1, $FF, \1, \#
ENDM

; expect_between LOWEST, HIGHEST, "what"...
MACRO expect_between
    record
    state count, 1, $FF, \#
ENDM

; expect_either VALUE, OTHER, "what"...
MACRO expect_either
    record
    state either, 1, $FF, \#
ENDM

; expect_not VALUE, "what"...
MACRO expect_not
    record
    state not, 1, $FF, \1, \#
ENDM

; expect_set MASK, "what"... and expect_clear: one bit of A, shown as set or clear.
MACRO expect_set
    record
    state bit, 1, \1, \1, \#
ENDM

MACRO expect_clear
    record
    DEF CLEAR_MASK = \1
    SHIFT
    state bit, 1, CLEAR_MASK, 0, 0, \#
ENDM

; meaning VALUE, "what that is"...: said when the last expectation finds exactly this wrong value.
MACRO meaning
    DEF MEANT = \1
    SHIFT
    PRINTLN "meaning {d:MEANT} ", \#
ENDM

; expect_area X, Y, WIDTH, HEIGHT, "PATTERN", "what is there": makes this a picture check. The pattern has a
; character for each pixel and `/` between rows, and is repeated to fill the area.
MACRO expect_area
    DEF AREA_X = \1
    DEF AREA_Y = \2
    DEF AREA_WIDTH = \3
    DEF AREA_HEIGHT = \4
    PRINTLN "area {d:AREA_X} {d:AREA_Y} {d:AREA_WIDTH} {d:AREA_HEIGHT} ", \5, " ", \6
ENDM

; expect_more MEASURE, LETTER, OTHER: in a picture check, the emulator shows the first colour with more
; brightness, red, green or blue than the other.
MACRO expect_more
    PRINTLN "more \1 \2 \3"
ENDM
