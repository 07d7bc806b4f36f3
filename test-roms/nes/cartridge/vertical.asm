; With bit 0 of header byte 6 set, $2800 is $2000 and $2C00 is $2400
; Wrong: Vertical mirroring is wrong: with bit 0 of header byte 6 set, $2800 is $2000 and $2C00 is $2400
; Milestone: memory
; Needs: ppu/address
; Rules: nes.cartridge.mirroring
; Source: NESdev wiki, "Mirroring" and "INES"

DEF INES_VERTICAL EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    expect_vertical "after each was marked"
    jmp Done
