; With bit 0 of header byte 6 clear, $2400 is $2000 and $2C00 is $2800
; Wrong: Horizontal mirroring is wrong: with bit 0 of header byte 6 clear, $2400 is $2000 and $2C00 is $2800
; Milestone: memory
; Needs: ppu/address
; Rules: nes.cartridge.mirroring
; Source: NESdev wiki, "Mirroring" and "INES"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    expect_horizontal "after each was marked"
    jmp Done
