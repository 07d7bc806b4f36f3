; Reads of the pattern tables lag by one too
; Wrong: Reads of the pattern tables through PPUDATA do not lag by one
; Milestone: memory
; Needs: cartridge/chr-rom ppu/read-increment
; Rules: nes.ppu.read-buffer
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"

Main:
    peek_ppu $1EC0
    expect $11, "the second read from $1EC0, which holds $11, $22, $33,"
    lda PPUDATA
    expect $22, "the third"
    jmp Done

SECTION "Data", CHR[$1EC0]
    db $11, $22, $33
