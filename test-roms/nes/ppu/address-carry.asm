; PPUDATA's address carries into its high byte
; Wrong: PPUDATA's address does not carry into its high byte
; Milestone: memory
; Needs: ppu/address
; Rules: nes.ppu.data-increment
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2100, 0
    seek $20FE
    store PPUDATA, $11, $11, $22, $22
    expect_ppu $2100, $22, "after four writes from $20FE"
    mark_ppu $2400, 0
    seek $23FE
    store PPUDATA, $11, $11, $33, $33
    expect_ppu $2400, $33, "after four writes from $23FE"
    jmp Done
