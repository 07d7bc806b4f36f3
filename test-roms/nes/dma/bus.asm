; OAM DMA reads as the CPU does, from ROM and mirrors too
; Wrong: OAM DMA does not read ROM, or a mirror of RAM, as the CPU does
; Stuck: OAM DMA from ROM, or from a mirror of RAM, stops the emulator
; Milestone: quirks
; Needs: dma/pages memory/ram-mirror-read
; Rules: nes.dma.oam
; Source: NESdev wiki, "PPU registers" and "DMA"

INCLUDE "include/check.inc"
INCLUDE "include/oam.inc"

Main:
    copy_page $F0, 0
    expect_oam $01, $22, "after a copy of page $F0"
    store $0201, $33
    copy_page $0A, 0
    expect_oam $01, $33, "after a copy of page $0A"
    jmp Done

SECTION "Sprites", PRG[$F000]
    db $11, $22
