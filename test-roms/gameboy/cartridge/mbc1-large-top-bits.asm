; On a large ROM too, MBC1's registers keep only 5 and 2 bits
; Wrong: On a large ROM, MBC1 takes more than 5 bits from $2000 or more than 2 from $4000
; Stuck: On a large ROM, setting the unused bits of MBC1's bank registers stops the emulator
; Milestone: mappers
; Needs: cartridge/mbc1-top-bits cartridge/mbc1-upper-bits
; Rules: mbc1.rom-bank
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $01
DEF ROM_BANKS EQU 128
DEF MARKED_BANKS EQUS "2, 34, 66, 98"
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects $22, 2
    selects $C2, 2
    selects $FD, 34, $4000
    jp Done
