; Sprite 0 on opaque background sets bit 6 of PPUSTATUS
; Wrong: Sprite 0 on opaque background never sets the hit flag, so games that wait for it hang
; Milestone: picture
; Needs: sprites/drawn ppu/vblank-rendering ppu/vblank-length
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    hits 1, 100, 104, SOLID, 0, "for a solid sprite on solid tiles"
    hide_sprites
    jmp Done
