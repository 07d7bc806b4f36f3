; Flipping a tall sprite top to bottom turns each tile over
; Wrong: Flipping an 8 by 16 sprite top to bottom does not turn each of its tiles over
; Milestone: picture
; Needs: sprites/tall-rows sprites/flip-y-exact sprites/tall-swap
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, COLUMNS, FLIP_Y
    show BOTH, TALL

    expect_area 64, 64, 8, 8, "K/K/K/Y/K/Y/Y/Y", "the top half, which is the second tile upside down,"
    expect_area 64, 72, 8, 8, "YYYKYKKK", "the bottom half, which is the first tile,"
