; An MBC2 bank number too large for the ROM wraps round
; Wrong: An MBC2 bank number too large for the ROM does not wrap round
; Stuck: An MBC2 bank number too large for the ROM stops the emulator, and should wrap round
; Milestone: mappers
; Needs: cartridge/mbc2-switch cartridge/bank-masking
; Rules: cartridge.bank-mask
; Source: Pan Docs, "MBC1"; gb-ctr, "MBC2"

DEF CARTRIDGE_TYPE EQU $05
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects $06, 2, $2110
    selects $0F, 3, $2110
    jp Done
