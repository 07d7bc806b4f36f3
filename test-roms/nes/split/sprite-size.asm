; The size of sprites can change in mid-frame
; Wrong: Bit 5 of PPUCTRL written in the middle of a frame does not change just the sprites below
; Milestone: picture
; Needs: split/scroll-x sprites/tall
; Rules: nes.ppu.sprite-patterns
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/clock.inc"
INCLUDE "include/split.inc"

Main:
    clear_picture
    sprite 1, 64, 64, 2, 0
    sprite 2, 64, 160, 2, 0
    every_frame BOTH, 0, 0, 0
    wait_lines 21 + 120
    store PPUCTRL, $80 | TALL
    end_frame

    expect_block 64, 72, "K", "the space under a sprite above the split"
    expect_block 64, 168, "Y", "the bottom half of one below it"
