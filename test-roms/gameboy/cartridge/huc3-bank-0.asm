; HuC3 maps bank 0 when 0 is written
; Wrong: HuC3 does not map bank 0 when 0 is written
; Milestone: quirks
; Needs: cartridge/huc3-switch
; Rules: huc3.registers
; Source: Pan Docs, "HuC-3"

DEF ROM_BANKS EQU 4
INCLUDE "include/huc3.inc"
INCLUDE "include/banks.inc"

Main:
    selects 3, 3
    selects 0, 0
    jp Done
