; Bit 3 of a tile's attributes takes its bytes from bank 1
; Wrong: Bit 3 of a tile's attributes does not choose the bank of its bytes
; Milestone: cgb
; Needs: cgb/colours
; Rules: cgb.tile-attributes cgb.vram-bank
; Source: Pan Docs, "BG Map Attributes (CGB Mode only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    solid_in_bank_1
    attributes MAP_0, 3, 2, FROM_BANK_1
    show LCD_ON

    expect_area 24, 16, 8, 8, "K", "tile 0 with the bit set"
    expect_area 32, 16, 8, 8, "W", "tile 0 with the bit clear"
