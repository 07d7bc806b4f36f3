; Row n of the nametable begins on line 8n
; Wrong: The background is a few lines too high or too low
; Milestone: picture
; Needs: picture/nametable
; Rules: nes.ppu.tiles nes.ppu.background
; Source: NESdev wiki, "PPU nametables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 4, SOLID
    put_tile 8, 25, SOLID
    show BOTH

    expect_area 66, 28, 4, 16, "K/K/K/K/W/W/W/W/W/W/W/W/K/K/K/K", "the tile in row 4, with its edges,"
    expect_area 66, 196, 4, 16, "K/K/K/K/W/W/W/W/W/W/W/W/K/K/K/K", "the tile in row 25, with its edges,"
