; An MBC1 bank number too large for the ROM wraps round
; Wrong: An MBC1 bank number too large for the ROM does not wrap round
; Stuck: An MBC1 bank number too large for the ROM stops the emulator, and should wrap round
; Milestone: mappers
; Needs: cartridge/mbc1-top-bits
; Rules: cartridge.bank-mask
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $01
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects $06, 2
    selects $1F, 3
    ; MBC1 turns 0 into 1 before the ROM ignores the upper bits.
    selects $10, 0
    store rRAM_BANK, 1
    selects $02, 2
    jp Done
