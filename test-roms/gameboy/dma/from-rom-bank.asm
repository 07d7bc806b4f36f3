; OAM DMA reads the ROM bank that is mapped
; Wrong: OAM DMA does not read the ROM bank that is mapped
; Milestone: mappers
; Needs: dma/copy cartridge/mbc1-switch
; Rules: dma.transfer
; Source: Pan Docs, "OAM DMA Transfer"

DEF CARTRIDGE_TYPE EQU $01
INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    store rROM_BANK, 3
    run_dma Source
    expect_numbered 0, 159
    jp Done

SECTION "Source", ROMX[$4000], BANK[3]
Source:
    numbered_bytes
