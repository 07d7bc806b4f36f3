; HuC3 maps the ROM bank that is written to it
; Wrong: HuC3, a rare mapper, is missing or does not reach each of its 128 ROM banks
; Stuck: HuC3, a rare mapper, is missing: its cartridge does not run
; Milestone: quirks
; Needs: cartridge/mbc5-all-banks
; Rules: huc3.registers
; Source: Pan Docs, "HuC-3"

DEF ROM_BANKS EQU 128
DEF MARKED_BANKS EQUS "2, 4, 8, 16, 32, 64, 127"
INCLUDE "include/huc3.inc"
INCLUDE "include/banks.inc"

Main:
    selects 2, 2
    selects 4, 4
    selects 8, 8
    selects 16, 16
    selects 32, 32
    selects 64, 64
    selects 127, 127
    selects 1, 1
    jp Done
