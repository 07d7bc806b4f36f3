; MBC1's RAM is off the bus while it is disabled
; Wrong: While it is disabled, MBC1's RAM does not read $FF, or else the last byte on the bus
; Milestone: mappers
; Needs: cartridge/mbc1-ram-disable
; Rules: cartridge.ram-enable
; Source: Pan Docs, "MBC1"; Mooneye, mbc1/bits_ramg

DEF CARTRIDGE_TYPE EQU $03
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"

Main:
    store rRAM_ENABLE, RAM_ON
    store $A000, $42
    store rRAM_ENABLE, 0
    ld a, [$A000]
    expect_either $FF, $A0, "$A000"
    meaning $42, "what it holds"
    jp Done
