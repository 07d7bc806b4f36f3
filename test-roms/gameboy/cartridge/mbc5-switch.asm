; MBC5 maps the ROM bank that is written to it
; Wrong: MBC5 does not switch ROM banks
; Stuck: A cartridge with an MBC5 does not run
; Milestone: mappers
; Rules: mbc5.banks
; Source: Pan Docs, "MBC5"

DEF CARTRIDGE_TYPE EQU $19
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 2, 2
    selects 3, 3
    selects 1, 1
    jp Done
