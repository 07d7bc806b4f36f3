; Cartridge type $1A is an MBC5 with RAM
; Wrong: Cartridge type $1A is not taken for an MBC5 with RAM
; Stuck: A cartridge of type $1A, an MBC5 with RAM, does not run
; Milestone: mappers
; Needs: cartridge/mbc5-ram
; Rules: cartridge.header
; Source: Pan Docs, "0147 - Cartridge type"

DEF CARTRIDGE_TYPE EQU $1A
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
