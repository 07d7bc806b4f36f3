; Latching MBC3's clock leaves its banks alone
; Wrong: A write to $6000-$7FFF changes one of MBC3's banks; it only latches the clock
; Stuck: Latching the clock of an MBC3 that has none stops the emulator
; Milestone: mappers
; Needs: cartridge/mbc3-ram-and-rom
; Rules: mbc3.banks mbc3.rtc.latch
; Source: Pan Docs, "MBC3"

DEF CARTRIDGE_TYPE EQU $13
DEF RAM_SIZE_CODE EQU $03
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"
INCLUDE "include/banks.inc"

Main:
    number_ram_banks 4
    selects 2, 2
    selects 0, 2, $6000
    ld a, [sProbe]
    expect_count 3, "the RAM bank after writing 0 to $6000"
    selects 1, 2, $7FFF
    ld a, [sProbe]
    expect_count 3, "the RAM bank after writing 1 to $7FFF"
    jp Done
