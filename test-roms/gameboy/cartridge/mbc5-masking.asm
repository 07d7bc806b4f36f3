; An MBC5 bank number too large for the ROM wraps round
; Wrong: An MBC5 bank number too large for the ROM does not wrap round
; Stuck: An MBC5 bank number too large for the ROM stops the emulator, and should wrap round
; Milestone: mappers
; Needs: cartridge/mbc5-switch cartridge/bank-masking
; Rules: cartridge.bank-mask
; Source: Pan Docs, "MBC1"; gb-ctr, "MBC5"

DEF CARTRIDGE_TYPE EQU $19
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects $06, 2
    selects $0F, 3
    jp Done
