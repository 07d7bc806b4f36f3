; $3000-$3EFF is the same as $2000-$2EFF
; Wrong: The PPU's $3000-$3EFF is not the same as $2000-$2EFF
; Stuck: An access to the PPU's $3000-$3EFF stops the emulator
; Milestone: memory
; Needs: ppu/address
; Rules: nes.ppu.memory
; Source: NESdev wiki, "PPU memory map"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2000, $11
    mark_ppu $23F0, $22
    expect_ppu $3000, $11, "after a write to $2000"
    expect_ppu $33F0, $22, "after a write to $23F0"
    mark_ppu $3000, $33
    mark_ppu $33F0, $44
    expect_ppu $2000, $33, "after a write to $3000"
    expect_ppu $23F0, $44, "after a write to $33F0"
    jmp Done
