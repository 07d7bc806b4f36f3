; The sprite earlier in OAM is in front
; Wrong: Of two sprites that overlap, the one earlier in OAM is not in front
; Milestone: picture
; Needs: sprites/palettes
; Rules: nes.ppu.sprite-priority
; Source: NESdev wiki, "PPU sprite priority"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    sprite 1, 68, 64, SOLID, 0
    sprite 2, 64, 64, SOLID, 1
    sprite 9, 96, 64, SOLID, 0
    sprite 40, 100, 64, SOLID, 1
    show BOTH

    expect_area 69, 66, 2, 4, "Y", "sprite 1 over sprite 2, which is further left,"
    expect_area 101, 66, 2, 4, "Y", "sprite 9 over sprite 40, which is further right,"
    expect_area 105, 66, 2, 4, "C", "the rest of sprite 40"
