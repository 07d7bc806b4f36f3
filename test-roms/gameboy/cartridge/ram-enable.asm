; MBC1's RAM is enabled by any value whose low four bits are $A, and no other
; Wrong: MBC1's RAM is not enabled by just the values whose low four bits are $A
; Milestone: quirks
; Needs: cartridge/mbc1-ram-disable
; Rules: cartridge.ram-enable
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $03
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    gate $0A, $99
    gate $00, $42
    gate $0B, $42
    gate $FA, $99
    jp Done
