; PPUADDR ignores its top two bits
; Wrong: The PPU's addresses are not cut to 14 bits
; Stuck: The PPU's addresses are not cut to 14 bits
; Milestone: memory
; Needs: ppu/address
; Rules: nes.ppu.memory
; Source: NESdev wiki, "PPU memory map"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2100, 0
    mark_ppu $6100, $11
    expect_ppu $2100, $11, "after a write to $6100"
    expect_ppu $E100, $11, "after the same"
    jmp Done
