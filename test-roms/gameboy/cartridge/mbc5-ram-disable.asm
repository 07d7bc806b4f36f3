; MBC5 ignores writes to its RAM after 0 is written below $2000
; Wrong: MBC5's RAM is not disabled by 0 and enabled by $0A, written anywhere below $2000
; Milestone: mappers
; Needs: cartridge/mbc5-ram cartridge/mbc1-ram-disable
; Rules: cartridge.ram-enable
; Source: Pan Docs, "MBC5"

DEF CARTRIDGE_TYPE EQU $1B
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    gate $00, $42
    gate $00, $42, $1FFF
    gate $0A, $99, $1FFF
    jp Done
