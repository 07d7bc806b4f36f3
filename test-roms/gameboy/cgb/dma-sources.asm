; VRAM DMA reads all of ROM, cartridge RAM and work RAM
; Wrong: VRAM DMA does not read both ends of ROM, cartridge RAM and work RAM
; Milestone: cgb
; Needs: cgb/dma-banks cartridge/mbc5-ram cartridge/mbc5-switch
; Rules: cgb.hdma.sources
; Source: Pan Docs, "FF51-FF52 - HDMA1, HDMA2"
; Model: cgb

DEF CGB EQU 1
DEF CARTRIDGE_TYPE EQU $1B
DEF RAM_SIZE_CODE EQU $02
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/vram-dma.inc"
INCLUDE "include/banks.inc"

; copies_from ADDRESS, VALUE
MACRO copies_from
    IF \1 >= $8000
        store \1, \2
    ENDC
    aim \1 & $FFF0, $8100
    put rHDMA5, 0
    ld a, [$8100 + \1 % 16]
    expect \2, "the copy of \1"
ENDM

Main:
    store rRAM_ENABLE, RAM_ON
    store rROM_BANK, 3
    copies_from $0147, CARTRIDGE_TYPE
    copies_from $7FFF, 3
    copies_from $A000, $11
    copies_from $BFFF, $22
    copies_from $C000, $33
    copies_from $DFFF, $44
    jp Done
