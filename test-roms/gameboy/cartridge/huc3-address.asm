; The address in HuC3's clock has a high nibble, which the command $5 sets
; Wrong: HuC3's clock does not give back the event time that is written at $58
; Milestone: quirks
; Needs: cartridge/huc3-nibbles
; Rules: huc3.commands
; Source: Pan Docs, "HuC-3"

INCLUDE "include/huc3.inc"

Main:
    write_nibbles $58, $5, $A, $1
    write_nibbles $08, $0, $0, $0
    expect_nibbles "after a write", $58, $5, $A, $1
    jp Done
