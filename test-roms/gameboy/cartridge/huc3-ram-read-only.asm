; HuC3's RAM can be read but not written after 0 is written below $2000
; Wrong: HuC3's RAM is not read-only after 0 is written below $2000
; Milestone: quirks
; Needs: cartridge/huc3-ram-banks
; Rules: huc3.registers
; Source: Pan Docs, "HuC-3"

INCLUDE "include/huc3.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    gate $00, $42
    gate $0A, $99, $1FFF
    store rSELECT, 0
    ld a, [sProbe]
    expect $99, "RAM, read after writing 0 to $0000,"
    jp Done
