; Writing 0 to MBC5's $3000 leaves the low bits of the ROM bank
; Wrong: Writing 0 to MBC5's $3000 changes the low bits of the ROM bank
; Milestone: mappers
; Needs: cartridge/mbc5-switch
; Rules: mbc5.banks
; Source: Pan Docs, "MBC5"

DEF CARTRIDGE_TYPE EQU $19
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 3, 3
    selects 0, 3, $3000
    jp Done
