; Column n of the nametable begins at x = 8n
; Wrong: The background is a few pixels too far left or right
; Milestone: picture
; Needs: picture/nametable
; Rules: nes.ppu.tiles nes.ppu.background
; Source: NESdev wiki, "PPU nametables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 4, 8, SOLID
    put_tile 27, 8, SOLID
    show BOTH

    expect_area 28, 66, 16, 4, "KKKKWWWWWWWWKKKK", "the tile in column 4, with its edges,"
    expect_area 212, 66, 16, 4, "KKKKWWWWWWWWKKKK", "the tile in column 27, with its edges,"
