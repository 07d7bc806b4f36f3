; Whether the background is opaque depends on its pixel, not its colour
; Wrong: A sprite shows through opaque background that has the backdrop's colour
; Milestone: picture
; Needs: sprites/behind-shows
; Rules: nes.ppu.sprite-priority
; Source: NESdev wiki, "PPU sprite priority"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000 + 32 * 6, 160, SOLID
    seek $3F03
    store PPUDATA, $0F
    sprite 1, 64, 64, SOLID, BEHIND
    sprite 2, 64, 128, SOLID, BEHIND
    show BOTH

    expect_block 64, 64, "K", "a black tile over a sprite"
    expect_block 64, 128, "Y", "a sprite on a blank tile"
