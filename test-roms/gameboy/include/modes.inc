; Following the mode in STAT. Include this after lines.inc.

DEF wSeen EQU $C000

; modes_seen FIRST_LINE, END_LINE: sets a byte of wSeen to 1 for each mode that shows on those lines.
MACRO modes_seen
    fill wSeen, 4, 0
    ld b, 1
    wait_line \1
.sample\@
    ldh a, [rSTAT]
    and STAT_MODE
    ld l, a
    ld [hl], b
    ldh a, [rLY]
    cp \2
    jr nz, .sample\@
ENDM

; expect_modes BIT_FOR_EACH, "where"
MACRO expect_modes
    FOR MODE, 4
        ld a, [wSeen + MODE]
        expect_count \1 >> MODE & 1, "mode {d:MODE} on ", \2, " (1 if seen)"
    ENDR
ENDM

; Waits for a mode other than B, and returns it in A and B.
NextMode:
    ldh a, [rSTAT]
    and STAT_MODE
    cp b
    jr z, NextMode
    ld b, a
    ret
