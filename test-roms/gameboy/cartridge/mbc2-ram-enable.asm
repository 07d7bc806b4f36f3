; MBC2's RAM is enabled through any address below $4000 with bit 8 clear
; Wrong: MBC2's RAM is not enabled and disabled through just the addresses below $4000 with bit 8 clear
; Milestone: mappers
; Needs: cartridge/mbc2-ram cartridge/mbc2-address-bit cartridge/mbc1-ram-disable
; Rules: mbc2.registers cartridge.ram-enable
; Source: Pan Docs, "MBC2"

DEF CARTRIDGE_TYPE EQU $06
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    gate $00, $02, $0000, $0F
    gate $00, $02, $3EFF, $0F
    gate $1A, $09, $2000, $0F
    gate $01, $09, $0100, $0F
    jp Done
