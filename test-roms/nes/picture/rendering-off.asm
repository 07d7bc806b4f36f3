; With both layers off, the screen shows the backdrop
; Wrong: With both layers off, the screen does not show the backdrop
; Milestone: picture
; Needs: picture/backdrop
; Rules: nes.ppu.layers nes.ppu.backdrop
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 512, SOLID
    wait_vblank
    set_view BOTH, 0, 0, 0
    wait_vblank
    wait_vblank
    store PPUMASK, 0
    seek $3F00
    store PPUDATA, $31
    seek $2000
    jmp @

    expect_area 64, 48, 128, 32, "S", "the place of solid tiles"
    expect_area 64, 176, 128, 32, "S", "the place of blank ones"
    expect_area 64, 48, 8, 8, "w", "the place of solid tiles"
