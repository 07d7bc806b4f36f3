; Cartridge type $10 is an MBC3 with a clock and RAM
; Wrong: Cartridge type $10 is not taken for an MBC3 with a clock and RAM
; Stuck: A cartridge of type $10, an MBC3 with a clock and RAM, does not run
; Milestone: mappers
; Needs: cartridge/mbc3-ram
; Rules: cartridge.header
; Source: Pan Docs, "0147 - Cartridge type"

DEF CARTRIDGE_TYPE EQU $10
DEF RAM_SIZE_CODE EQU $02
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 2, 2
    store rRAM_ENABLE, RAM_ON
    store $A000, $42
    ld a, [$A000]
    expect $42, "its RAM after writing $42"
    jp Done
