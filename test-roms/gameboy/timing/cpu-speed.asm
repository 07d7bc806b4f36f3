; The CPU, DIV and the PPU count the same clock
; Wrong: The CPU runs at the wrong speed against both DIV and the PPU; M-cycles and clocks may be mixed up
; Milestone: cpu
; Needs: timing/nop
; Rules: cpu.timing.cycles
; Source: Pan Docs, "Specifications"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"

Main:
    ; Only if LY agrees with DIV are the two believed. If not, the checks of each say which is wrong.
    put rLCDC, LCD_ON
    ld bc, 64
.vblank
    ldh a, [rLY]
    cp 1
    jr z, .measure
    dec b
    jr nz, .vblank
    dec c
    jr nz, .vblank
.measure
    ldh a, [rDIV]
    ld d, a
    ldh a, [rLY]
    ld e, a
    wait 32 * LINE_CYCLES
    ldh a, [rLY]
    sub e
    ld e, a
    ldh a, [rDIV]
    sub d
    ld d, a
    FOR LINES, 8, 129, 8
        IF LINES == 8 || LINES == 16 || LINES == 64 || LINES == 128
            ld a, d
            sub LINES * LINE_CYCLES / 64 - 3
            cp 8
            jr nc, :+
            ld a, e
            sub LINES - 2
            cp 5
            ld a, LINES
            jr c, .report
        :
        ENDC
    ENDR
    ld a, 32
.report
    expect_count 32, "the number of lines that pass, by LY and by DIV alike, in 32 x 114 NOPs"
    jp Done
