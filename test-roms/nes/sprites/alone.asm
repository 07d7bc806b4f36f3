; Clearing bit 3 of PPUMASK hides the background, and leaves the sprites
; Wrong: Clearing bit 3 of PPUMASK does not hide just the background
; Milestone: picture
; Needs: sprites/behind-shows
; Rules: nes.ppu.layers
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000 + 32 * 6, 160, SOLID
    sprite 1, 64, 64, SOLID, 0
    sprite 2, 96, 64, SOLID, BEHIND
    wait_vblank
    set_view BOTH, 0, 0, 0
    wait_vblank
    wait_vblank
    set_view %00010110, 0, 0, 0
    jmp @

    expect_block 64, 64, "Y", "a sprite"
    expect_block 96, 64, "Y", "a sprite behind the hidden background"
    expect_block 128, 64, "K", "the place of solid tiles"
