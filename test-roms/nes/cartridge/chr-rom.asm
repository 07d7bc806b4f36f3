; PPUDATA reads CHR ROM
; Wrong: PPUDATA does not read CHR ROM, where some games keep data
; Stuck: Reading CHR ROM through PPUDATA stops the emulator
; Milestone: memory
; Needs: ppu/address
; Rules: nes.mapper.nrom nes.ppu.memory
; Source: NESdev wiki, "PPU memory map"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    expect_ppu $0400, $12, "in CHR ROM"
    expect_ppu $1FF0, $34, "in CHR ROM"
    jmp Done

SECTION "First", CHR[$0400]
    db $12, $12
SECTION "Last", CHR[$1FF0]
    db $34, $34
