; Background palette 0 gives each colour number its colour
; Wrong: The background does not take its four colours from palette 0 of colour memory
; Stuck: The colours of a CGB's screen cannot be told apart
; Milestone: cgb
; Needs: picture/bit-planes cgb/background-palette-ram cgb/video-banks
; Rules: cgb.palette.ram
; Source: Pan Docs, "LCD Color Palettes (CGB only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    four_colours MAP_0
    palette rBCPS, 0, WHITE, RED, GREEN, BLUE
    show LCD_ON

    expect_area 24, 16, 32, 8, "WWWWWWWWRRRRRRRRGGGGGGGGBBBBBBBB", "colours 0 to 3"
