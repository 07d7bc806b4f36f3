; A sprite behind the background shows through its colour 0, in every palette
; Wrong: A sprite behind the background does not show through its transparent pixels
; Milestone: picture
; Needs: sprites/behind picture/attribute
; Rules: nes.ppu.sprite-priority
; Source: NESdev wiki, "PPU sprite priority"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    seek $23C0 + 8 * 2 + 2
    store PPUDATA, $00, $55, $AA, $FF
    sprite 0, 72, 72, SOLID, BEHIND
    sprite 1, 104, 72, SOLID, BEHIND
    sprite 2, 136, 72, SOLID, BEHIND
    sprite 3, 168, 72, SOLID, BEHIND
    show BOTH

    expect_block 72, 72, "Y", "such a sprite on a blank tile in palette 0"
    expect_block 104, 72, "Y", "such a sprite on a blank tile in palette 1"
    expect_block 136, 72, "Y", "such a sprite on a blank tile in palette 2"
    expect_block 168, 72, "Y", "such a sprite on a blank tile in palette 3"
    expect_block 40, 72, "K", "the backdrop"
