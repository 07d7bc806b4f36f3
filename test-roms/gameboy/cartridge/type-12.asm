; Cartridge type $12 is an MBC3 with RAM
; Wrong: Cartridge type $12 is not taken for an MBC3 with RAM
; Stuck: A cartridge of type $12, an MBC3 with RAM, does not run
; Milestone: mappers
; Needs: cartridge/mbc3-ram
; Rules: cartridge.header
; Source: Pan Docs, "0147 - Cartridge type"

DEF CARTRIDGE_TYPE EQU $12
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
