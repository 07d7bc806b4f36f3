; With bit 2 of PPUCTRL set, each write moves the address on by 32
; Wrong: Bit 2 of PPUCTRL does not make writes to PPUDATA step by 32
; Milestone: memory
; Needs: ppu/address
; Rules: nes.ppu.data-increment
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

; Each column is written twice, so that its marks are two bytes long.
MACRO write_down
    seek \1
    store PPUDATA, $11, $22, $33
ENDM

Main:
    mark_ppu $2100, 0
    mark_ppu $2120, 0
    store PPUCTRL, %100
    write_down $20E0
    write_down $20E1
    store PPUCTRL, 0
    expect_ppu $2100, $22, "after writing $11, $22, $33 from $20E0"
    expect_ppu $2120, $33, "after the same"
    jmp Done
