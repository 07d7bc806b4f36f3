; MBC2 maps the ROM bank that is written to it
; Wrong: MBC2 does not switch ROM banks
; Stuck: A cartridge with an MBC2 does not run
; Milestone: mappers
; Rules: mbc2.registers
; Source: Pan Docs, "MBC2"

DEF CARTRIDGE_TYPE EQU $05
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    ; Address bits 8 and 4 are both set, so which of them is tested is left to another check.
    selects 2, 2, $2110
    selects 3, 3, $2110
    selects 1, 1, $2110
    jp Done
