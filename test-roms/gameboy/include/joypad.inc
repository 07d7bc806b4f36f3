; Reading buttons. Include this after wait.inc.

; What to write to P1.
DEF BOTH EQU $00
DEF ACTIONS EQU $10
DEF DIRECTIONS EQU $20
DEF NEITHER EQU $30

; settle: some emulators take in buttons only once a frame, or one at a time.
MACRO settle
    put rLCDC, LCD_ON
    wait 5 * FRAME_CYCLES
ENDM

; read_row ROWS: the first reads let the lines settle.
MACRO read_row
    put rP1, \1
    REPT 6
        ldh a, [rP1]
    ENDR
ENDM

; expect_row ROWS, BITS, "what is held"
MACRO expect_row
    read_row \1
    DEF WRITTEN = \1
    expect_bits $0F, \2, "the low half of P1 after writing ${02X:WRITTEN}, with ", \3, ","
ENDM

; wait_until_released ROWS: until bit 0 has been low and is high again.
MACRO wait_until_released
    put rLCDC, LCD_ON
    FOR LEVEL, 2
    .wait\@
        read_row \1
        and 1
        cp LEVEL
        jr nz, .wait\@
    ENDR
ENDM

; changes_of ROWS, and anything more to write P1 before each read: leaves in A how often bit 0 changes in 8 frames.
MACRO changes_of
    put rLCDC, LCD_ON
    read_row \1
    and 1
    ld d, a
    ld bc, 32 << 8
.sample\@
    wait FRAME_CYCLES / 4
    IF _NARG > 1
        read_row \1
    ENDC
    ldh a, [rP1]
    and 1
    cp d
    jr z, .same\@
    inc c
.same\@
    ld d, a
    dec b
    jr nz, .sample\@
    ld a, c
ENDM
