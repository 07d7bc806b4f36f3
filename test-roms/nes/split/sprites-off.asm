; Sprites can be hidden in mid-frame
; Wrong: Hiding the sprites in the middle of a frame does not hide just those below
; Milestone: picture
; Needs: split/scroll-x sprites/hidden
; Rules: nes.ppu.layers
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    sprite 1, 64, 64, SOLID, 0
    sprite 2, 64, 160, SOLID, 0
    every_frame BOTH, 0, 0, 0
    wait_lines 21 + 120
    store PPUMASK, BACKGROUND
    end_frame

    expect_block 64, 64, "Y", "a sprite above the split"
    expect_block 64, 160, "K", "the place of one below it"
