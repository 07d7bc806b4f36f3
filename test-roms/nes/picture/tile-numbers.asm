; A tile number has eight bits, and a tile 16 bytes
; Wrong: A tile with a high number is fetched from the wrong address
; Milestone: picture
; Needs: picture/nametable
; Rules: nes.ppu.tiles
; Source: NESdev wiki, "PPU pattern tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    put_tile 8, 8, $10
    put_tile 10, 8, $80
    put_tile 12, 8, $FE
    put_tile 14, 8, $83
    show BOTH

    expect_tile 8, 8, "W", "solid tile $10"
    expect_tile 10, 8, "W", "solid tile $80"
    expect_tile 12, 8, "W", "solid tile $FE"
    expect_tile 14, 8, "K", "blank tile $83"

SECTION "Tile $10", CHR[$10 * 16]
    solid_tile 3
SECTION "Tile $80", CHR[$80 * 16]
    solid_tile 3
SECTION "Tile $FE", CHR[$FE * 16]
    solid_tile 3
