; The nametables repeat right up to $3EFF
; Wrong: The PPU's $3EFF, just before the palette, is not the same as $2EFF
; Milestone: quirks
; Needs: ppu/nametables-repeat ppu/read-delay
; Rules: nes.ppu.memory
; Source: NESdev wiki, "PPU memory map"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2EFE, $22
    expect_ppu $3EFE, $22, "after a write to $2EFE"
    seek $3EFF
    store PPUDATA, $44
    expect_ppu $2EFF, $44, "after a write to $3EFF"
    jmp Done
