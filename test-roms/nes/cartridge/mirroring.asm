; With vertical mirroring, the nametable at $2800 is the one at $2000
; Wrong: A mirror of a nametable is wrong
; Milestone: memory
; Needs: cartridge/vertical ppu/nametables-repeat ppu/read-delay
; Rules: nes.cartridge.mirroring
; Source: NESdev wiki, "Mirroring" and "INES"

DEF INES_VERTICAL EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    seek $2005
    store PPUDATA, $11
    seek $2405
    store PPUDATA, $22
    expect_ppu $2805, $11, "which mirrors $2005"
    expect_ppu $2C05, $22, "which mirrors $2405"
    expect_ppu $3005, $11, "which mirrors $2005"
    jmp Done
