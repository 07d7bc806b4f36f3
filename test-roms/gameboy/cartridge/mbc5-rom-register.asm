; MBC5's ROM bank register is all of $2000-$2FFF
; Wrong: MBC5's ROM bank register is not all of $2000-$2FFF, and no more
; Milestone: mappers
; Needs: cartridge/mbc5-switch
; Rules: mbc5.banks
; Source: Pan Docs, "MBC5"

DEF CARTRIDGE_TYPE EQU $1B
DEF RAM_SIZE_CODE EQU $02
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 3, 3, $2100
    selects 2, 2, $2FFF
    selects 3, 3, $2FFF
    selects 0, 3, $1FFF
    selects 0, 3, $4000
    selects 0, 3, $6000
    jp Done
