; With LCDC bit 0 clear, the background is blank
; Wrong: With LCDC bit 0 clear, the background is not cleared to blank
; Milestone: picture
; Needs: picture/between-lines
; Rules: ppu.background-enable
; Source: Pan Docs, "LCDC.0 - BG and Window enable/priority"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 0, 4, 18, SOLID_3
    show_first LCD_ON
    split rLCDC, LCD_ON, LCD_ON ^ LCD_BACKGROUND

    expect_area 26, 80, 28, 56, "0", "a line that showed solid tiles in earlier frames, now with the bit clear,"
    expect_area 26, 8, 28, 56, "3", "a line with the bit set"
