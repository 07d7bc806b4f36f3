; Rendering leaves OAMADDR at 0
; Wrong: Rendering does not leave OAMADDR at 0
; Milestone: quirks
; Needs: ppu/oam-increment ppu/vblank-rendering
; Rules: nes.ppu.oam
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/oam.inc"

Main:
    store OAMADDR, 0
    store OAMDATA, $F8
    wait_vblank
    store OAMADDR, 4
    store PPUMASK, %00011110
    wait_vblank
    store PPUMASK, 0
    lda OAMDATA
    expect $F8, "OAMDATA after a frame that began with OAMADDR = 4"
    meaning $FF, "byte 4"
    jmp Done
