; The palette repeats every 32 bytes up to $3FFF
; Wrong: The palette does not repeat every 32 bytes up to $3FFF
; Milestone: picture
; Needs: ppu/palette-shared
; Rules: nes.ppu.palette
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    seek $3F21
    store PPUDATA, $11
    expect_entry $3F01, $11, "after a write to $3F21"
    seek $3FDE
    store PPUDATA, $12
    expect_entry $3F1E, $12, "after a write to $3FDE"
    jmp Done
