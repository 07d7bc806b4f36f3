; MBC3 ignores writes to its RAM after 0 is written below $2000
; Wrong: MBC3's RAM is not disabled by 0 and enabled by $0A, written anywhere below $2000
; Milestone: mappers
; Needs: cartridge/mbc3-ram cartridge/mbc1-ram-disable
; Rules: cartridge.ram-enable
; Source: Pan Docs, "MBC3"

DEF CARTRIDGE_TYPE EQU $13
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    gate $00, $42
    gate $00, $42, $1FFF
    gate $0A, $99, $1FFF
    jp Done
