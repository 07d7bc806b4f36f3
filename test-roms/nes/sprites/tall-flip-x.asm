; Flipping a tall sprite left to right keeps its tiles in place
; Wrong: Flipping an 8 by 16 sprite left to right is wrong
; Milestone: picture
; Needs: sprites/tall-rows sprites/flip-x-exact
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, COLUMNS, FLIP_X
    show BOTH, TALL

    expect_area 64, 64, 8, 8, "KKKYKYYY", "the top half"
    expect_area 64, 72, 8, 8, "Y/Y/Y/K/Y/K/K/K", "the bottom half"
