; MBC1 maps the ROM bank that is written to it
; Wrong: MBC1 does not switch ROM banks
; Stuck: A cartridge with an MBC1 does not run
; Milestone: mappers
; Rules: mbc1.rom-bank
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $01
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 2, 2
    selects 3, 3
    selects 1, 1
    jp Done
