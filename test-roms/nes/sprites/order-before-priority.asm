; An earlier sprite behind the background hides a later one in front of it
; Wrong: An earlier sprite behind the background does not hide a later one in front of it
; Milestone: picture
; Needs: sprites/order sprites/behind-shows
; Rules: nes.ppu.sprite-priority
; Source: NESdev wiki, "PPU sprite priority"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000 + 32 * 6, 160, SOLID
    sprite 1, 64, 64, SOLID, BEHIND
    sprite 2, 64, 64, SOLID, 1
    sprite 3, 64, 128, SOLID, BEHIND
    sprite 4, 64, 128, SOLID, 1
    sprite 5, 96, 64, SOLID, 1
    sprite 6, 96, 64, SOLID, BEHIND
    show BOTH

    expect_block 64, 64, "W", "such a pair on solid tiles"
    expect_block 64, 128, "Y", "such a pair on blank tiles"
    expect_block 96, 64, "C", "the opposite pair on solid tiles"
