; With LCDC bit 0 clear, the screen shows colour 0 of BGP
; Wrong: With LCDC bit 0 clear, the screen does not show the shade that BGP gives colour 0
; Milestone: quirks
; Needs: picture/background-off picture/palette
; Rules: ppu.background-enable
; Source: Mealybug, m3_lcdc_bg_en_change

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    put rBGP, %11_10_00_01
    show LCD_ON ^ LCD_BACKGROUND

    expect_area 24, 16, 32, 32, "1", "the screen with BGP = $E1"
