; RAM size code 5 is 64 KiB
; Wrong: A header with RAM size code 5 does not give eight banks of RAM
; Stuck: A cartridge with RAM size code 5, which is 64 KiB, does not run
; Milestone: mappers
; Needs: cartridge/mbc5-ram-banks
; Rules: cartridge.header
; Source: Pan Docs, "0149 - RAM size"

DEF CARTRIDGE_TYPE EQU $1B
DEF RAM_SIZE_CODE EQU $05
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    number_ram_banks 8
    expect_ram_banks 8
    jp Done
