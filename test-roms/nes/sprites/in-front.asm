; A sprite covers the background
; Wrong: A sprite whose attribute bit 5 is clear does not cover the background
; Milestone: picture
; Needs: sprites/palette picture/nametable
; Rules: nes.ppu.sprite-priority
; Source: NESdev wiki, "PPU sprite priority"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000 + 32 * 6, 160, SOLID
    sprite 1, 64, 64, SOLID, 0
    show BOTH

    expect_block 64, 64, "Y", "a sprite over solid tiles"
    expect_block 96, 64, "W", "the background"
