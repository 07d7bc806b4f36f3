; MBC1 takes bits 5 and 6 of the ROM bank from $4000-$5FFF
; Wrong: MBC1 does not take bits 5 and 6 of the ROM bank from $4000-$5FFF
; Milestone: mappers
; Needs: cartridge/mbc1-all-banks cartridge/mbc1-rom-banks
; Rules: mbc1.rom-bank
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $01
DEF ROM_BANKS EQU 128
DEF MARKED_BANKS EQUS "2, 3, $20, $21, $22, $42, $43, $63"
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    store rROM_BANK, 2
    selects 1, $22, $4000
    selects 2, $42, $5FFF
    selects 3, $43
    selects $FF, $63, $4000
    selects 0, 3, $4000
    store rRAM_BANK, 1
    selects 0, $21
    ld a, [BANK_MARK - $4000]
    expect_count 0, "the bank at $0000 meanwhile"
    jp Done
