; A sprite that moves leaves nothing behind
; Wrong: A sprite that moves is missing from its new place, or stays in its old one
; Milestone: picture
; Needs: sprites/palette ppu/vblank-rendering
; Rules: nes.ppu.sprites
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 64, 64, SOLID, 0
    wait_vblank
    set_view BOTH, 0, 0, 0
    wait_vblank
    wait_vblank
    sprite 1, 96, 128, SOLID, 0
    set_view BOTH, 0, 0, 0
    jmp @

    expect_block 96, 128, "Y", "its new place"
    expect_block 64, 64, "K", "its old place"
