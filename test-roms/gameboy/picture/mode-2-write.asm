; A write just after LY changes affects that line
; Wrong: A register written in mode 2, just after LY changes, does not take effect from that line
; Milestone: picture
; Needs: picture/split-palette picture/position
; Rules: ppu.fetcher
; Source: Pan Docs, "PPU modes"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    put rLCDC, LCD_ON
    ld hl, rLY
    ld de, rBGP
.frame
    wait_line 145
    put rBGP, SHADES
    wait_line 71
    ld a, 72
.line
    cp [hl]
    jr nz, .line
    ld a, $FF
    ld [de], a
    jr .frame

    expect_area 0, 64, 160, 8, "0", "line 71 and those above"
    expect_area 0, 72, 160, 8, "3", "line 72, where BGP is written, and those below"
