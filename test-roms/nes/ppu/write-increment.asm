; Each write to PPUDATA moves its address on by 1
; Wrong: A write to PPUDATA does not move its address on by 1
; Milestone: memory
; Needs: ppu/data
; Rules: nes.ppu.data-increment
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    seek $2100
    store PPUDATA, $11, $11, $22, $22, $33, $33
    expect_ppu $2100, $11, "after writing $11, $11, $22, $22, $33, $33 from there"
    expect_ppu $2104, $33, "after the same"
    jmp Done
