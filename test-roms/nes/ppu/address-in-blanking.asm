; PPUDATA works as usual in vertical blanking while rendering is on
; Wrong: PPUDATA goes astray in vertical blanking while rendering is on
; Milestone: picture
; Needs: ppu/address ppu/vblank-length
; Rules: nes.ppu.data-increment
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    seek $2140
    repeat PPUDATA, 64, 0
    store PPUMASK, %00011110
    wait_vblank
    wait_vblank
    seek $2140
    repeat PPUDATA, 64, $11
    store PPUMASK, 0
    expect_ppu $2140, $11, "after 64 writes from there"
    expect_ppu $217E, $11, "after the same"
    jmp Done
