; HuC3 maps the RAM bank that is written to $4000-$5FFF
; Wrong: HuC3 does not read and write the RAM bank that is written to $4000-$5FFF
; Milestone: quirks
; Needs: cartridge/huc3-switch cartridge/mbc5-ram-banks
; Rules: huc3.registers
; Source: Pan Docs, "HuC-3"

INCLUDE "include/huc3.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    number_ram_banks 4
    expect_ram_banks 4
    jp Done
