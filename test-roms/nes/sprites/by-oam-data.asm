; A sprite can be written through OAMDATA
; Wrong: A sprite written through OAMDATA is not drawn
; Milestone: picture
; Needs: sprites/palette ppu/oam-increment
; Rules: nes.ppu.oam
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    wait_vblank
    store OAMADDR, 0
    store OAMDATA, 63, SOLID, 0, 64
    repeat OAMDATA, 252, $FF
    show BOTH

    expect_block 64, 64, "Y", "the sprite"
    expect_block 96, 64, "K", "the backdrop"
