; MBC1's RAM is disabled at power-on
; Wrong: MBC1's RAM is enabled at power-on
; Milestone: quirks
; Needs: cartridge/mbc1-disabled-reads
; Rules: cartridge.ram-enable
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $03
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"

Main:
    store $A000, $42
    ld a, [$A000]
    expect_either $FF, $A0, "$A000 after writing $42"
    jp Done
