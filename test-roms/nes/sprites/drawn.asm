; A sprite is drawn
; Wrong: A sprite that DMA copies to OAM is not drawn
; Stuck: Sprites are not drawn
; Milestone: picture
; Needs: picture/palette dma/copy
; Rules: nes.ppu.sprites nes.dma.oam
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 0, 64, 64, SOLID, 0
    sprite 1, 64, 64, SOLID, 0
    show BOTH

    expect_block 64, 64, "k", "a solid sprite at x = 64 on line 64"
    expect_block 96, 64, "K", "the backdrop beside it"
