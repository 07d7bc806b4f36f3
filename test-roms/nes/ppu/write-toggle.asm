; PPUSCROLL and PPUADDR share a toggle, which reading PPUSTATUS resets
; Wrong: The write toggle of PPUSCROLL and PPUADDR is wrong
; Milestone: picture
; Needs: ppu/toggle-shared ppu/read-delay
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"

Main:
    seek $2140
    store PPUDATA, 0, 0
    store PPUADDR, $23
    lda PPUSTATUS
    seek $2140
    store PPUDATA, $11
    lda PPUSTATUS
    peek_ppu $2140
    expect $11, "$2140, addressed after a half address and a status read,"

    seek $2100
    store PPUSCROLL, 0 ; takes the first write's turn
    store PPUADDR, $41
    store PPUDATA, $22
    lda PPUSTATUS
    peek_ppu $2141
    expect $22, "$2141, addressed by one write to PPUSCROLL and one to PPUADDR,"
    jmp Done
