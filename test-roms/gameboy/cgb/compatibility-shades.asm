; A CGB draws a DMG cartridge through BGP, OBP0 and OBP1
; Wrong: A CGB does not draw a DMG cartridge through BGP, OBP0 and OBP1, with shade 0 white and shade 3 black
; Milestone: quirks
; Needs: cgb/object-colours picture/palette picture/object-palette-1
; Rules: cgb.compatibility-mode ppu.palette
; Source: Pan Docs, "Compatibility palettes"
; Model: cgb

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    four_colours MAP_0
    tiles MAP_0, 3, 8, 4, 1, SOLID_2
    object 0, 24, 40, SOLID_1, 0
    object 1, 40, 40, SOLID_2, PALETTE_1
    object 2, 24, 64, SOLID_3, 0
    object 3, 40, 64, SOLID_3, PALETTE_1
    put rBGP, %00_11_00_00
    put rOBP0, %00_00_11_00
    put rOBP1, %00_11_00_00
    show LCD_ON | LCD_OBJECTS

    expect_area 24, 16, 32, 8, "WWWWWWWWWWWWWWWWKKKKKKKKWWWWWWWW", "colours 0 to 3 with BGP = $30"
    expect_area 24, 40, 8, 8, "K", "colour 1 of an object with OBP0 = $0C"
    expect_area 40, 40, 8, 8, "K", "colour 2 of an object with OBP1 = $30"
    expect_area 24, 64, 8, 8, "W", "colour 3 of an object with OBP0 = $0C"
    expect_area 40, 64, 8, 8, "W", "colour 3 of an object with OBP1 = $30"
