; Attribute bit 5 puts a sprite behind the background
; Wrong: Attribute bit 5 does not put a sprite behind opaque background
; Milestone: picture
; Needs: sprites/in-front picture/planes
; Rules: nes.ppu.sprite-priority
; Source: NESdev wiki, "PPU sprite priority"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    seek $2000 + 32 * 8 + 8
    store PPUDATA, 1, 0, 2, 0, 3
    sprite 0, 64, 64, SOLID, BEHIND
    sprite 1, 80, 64, SOLID, BEHIND
    sprite 2, 96, 64, SOLID, BEHIND
    show BOTH

    expect_block 64, 64, "R", "background colour 1 over such a sprite"
    expect_block 80, 64, "G", "background colour 2 over such a sprite"
    expect_block 96, 64, "W", "background colour 3 over such a sprite"
