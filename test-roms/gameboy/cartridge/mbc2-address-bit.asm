; Address bit 8 chooses MBC2's ROM bank register, anywhere below $4000
; Wrong: MBC2 does not choose its ROM bank register by address bit 8 alone
; Milestone: mappers
; Needs: cartridge/mbc2-switch
; Rules: mbc2.registers
; Source: Pan Docs, "MBC2"

DEF CARTRIDGE_TYPE EQU $05
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 2, 2, $2100
    selects 3, 3, $0100
    selects 2, 2, $3FFF
    selects 3, 2, $2000
    selects 3, 2, $3EFF
    selects 3, 2, $4100
    jp Done
