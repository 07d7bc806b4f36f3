; MBC1's RAM reads $FF while it is disabled
; Wrong: MBC1's RAM does not read $FF while it is disabled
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
    expect $FF, "$A000"
    meaning $42, "what it holds"
    jp Done
