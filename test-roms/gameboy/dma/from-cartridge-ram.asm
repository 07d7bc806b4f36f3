; OAM DMA copies from cartridge RAM
; Wrong: OAM DMA does not copy from cartridge RAM
; Milestone: mappers
; Needs: dma/length cartridge/mbc1-ram
; Rules: dma.transfer
; Source: Pan Docs, "OAM DMA Transfer"

DEF CARTRIDGE_TYPE EQU $03
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    store rRAM_ENABLE, RAM_ON
    number_page $A100
    run_dma $A100
    expect_numbered 0, 1, 159
    jp Done
