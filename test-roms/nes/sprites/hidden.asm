; Clearing bit 4 of PPUMASK hides the sprites
; Wrong: Clearing bit 4 of PPUMASK does not hide just the sprites
; Milestone: picture
; Needs: sprites/in-front picture/background-alone
; Rules: nes.ppu.layers
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000 + 32 * 6, 160, SOLID
    sprite 1, 64, 64, SOLID, 0
    sprite 2, 64, 128, SOLID, 0
    wait_vblank
    set_view BOTH, 0, 0, 0
    wait_vblank
    wait_vblank
    set_view %00001110, 0, 0, 0
    jmp @

    expect_block 64, 64, "W", "the background under a sprite"
    expect_block 64, 128, "K", "the backdrop under another"
