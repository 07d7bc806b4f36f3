; HuC3's clock has a memory of nibbles, with an address that steps after each access
; Wrong: HuC3's clock does not give back the nibbles that are written to its memory
; Milestone: quirks
; Needs: cartridge/huc3-status
; Rules: huc3.commands
; Source: Pan Docs, "HuC-3"

INCLUDE "include/huc3.inc"

Main:
    write_nibbles $03, $9, $6, $F
    expect_nibbles "after a write", $03, $9, $6, $F
    expect_nibbles "when read alone", $04, $6
    jp Done
