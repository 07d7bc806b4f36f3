; A write to the map in HBlank changes the lines below
; Wrong: A write to the map in HBlank does not change the lines below
; Milestone: timing
; Needs: picture/between-lines picture/later-map picture/position
; Rules: ppu.fetcher
; Source: Pan Docs, "Accessing VRAM and OAM"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    put rLCDC, LCD_ON
.frame
    wait_line 145
    store MAP_0 + 32 * 5 + 5, BLANK
    wait_hblank 43
    store MAP_0 + 32 * 5 + 5, SOLID_3
    jr .frame

    expect_area 40, 40, 8, 3, "0", "the top of the tile"
    expect_area 40, 45, 8, 3, "3", "the bottom of the tile"
