; PPUCTRL and PPUSCROLL write parts of the address that PPUADDR completes
; Wrong: PPUCTRL and PPUSCROLL do not write parts of the address that PPUADDR completes
; Milestone: picture
; Needs: ppu/toggle-shared cartridge/vertical
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

DEF INES_VERTICAL EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2540, 0
    store PPUADDR, $21
    store PPUCTRL, 1
    store PPUADDR, $40
    store PPUDATA, $11, $11
    expect_ppu $2540, $11, "after $21 to $2006, 1 to $2000 and $40 to $2006"
    mark_ppu $2240, 0
    store PPUADDR, $00
    store PPUSCROLL, $82, $00 ; fine Y 2 and coarse Y 16, then X
    store PPUADDR, $40
    store PPUDATA, $22, $22
    expect_ppu $2240, $22, "after 0 to $2006, $82 and 0 to $2005, and $40 to $2006"
    jmp Done
