; MBC1 drops the top bits of a ROM bank number first of all
; Wrong: MBC1 does not drop the top bits of a ROM bank number before it looks for 0
; Stuck: MBC1 does not drop the top bits of a ROM bank number
; Milestone: mappers
; Needs: cartridge/mbc1-rom-banks
; Rules: mbc1.rom-bank
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $01
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects $E2, 2
    selects $20, 1
    jp Done
