; OAMDATA can be written in vertical blanking, with rendering left on
; Wrong: A write to OAMDATA in vertical blanking is lost if rendering is on
; Milestone: picture
; Needs: ppu/oam-increment ppu/vblank-rendering ppu/vblank-length
; Rules: nes.ppu.oam
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/oam.inc"

Main:
    wait_vblank
    store PPUMASK, %00011110
    wait_vblank
    store OAMADDR, 0
    store OAMDATA, $F4, $12
    store PPUMASK, 0
    expect_oam 0, $F4, "after $F4 and $12 were written from 0"
    expect_oam 1, $12, "after the same"
    jmp Done
