; With rendering off, nothing but PPUADDR and PPUDATA moves PPUDATA's address
; Wrong: PPUDATA's address moves with rendering off, though neither PPUADDR nor PPUDATA was touched
; Milestone: memory
; Needs: ppu/address-after-scroll
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

; survives "what", STATEMENT
MACRO survives
    mark_ppu $2142, 0
    seek $2142
    REDEF DISTURBANCE EQUS \1
    SHIFT
    \#
    store PPUDATA, $11, $11
    expect_ppu $2142, $11, "after that address, {DISTURBANCE}, and a write of $11"
ENDM

Main:
    survives "two writes to $2005", store PPUSCROLL, $7D, $5E
    survives "a write to $2000", store PPUCTRL, 3, 0
    survives "a read of $2002", lda PPUSTATUS
    survives "a whole frame", delay 40000
    jmp Done
