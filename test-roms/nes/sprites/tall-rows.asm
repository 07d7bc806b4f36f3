; A tall sprite has 16 rows
; Wrong: The rows of an 8 by 16 sprite are wrong
; Milestone: picture
; Needs: sprites/tall sprites/columns sprites/rows
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 67, COLUMNS, 0
    show BOTH, TALL

    expect_area 64, 66, 8, 18, "K/YYYKYKKK/YYYKYKKK/YYYKYKKK/YYYKYKKK/YYYKYKKK/YYYKYKKK/YYYKYKKK/YYYKYKKK/Y/Y/Y/K/Y/K/K/K/K", "a sprite of a tile of columns above a tile of rows"
