; OBP1 reads as it was written
; Wrong: OBP1 does not read as it was written
; Milestone: picture
; Rules: ppu.registers
; Source: Pan Docs, "Hardware Registers"

INCLUDE "include/check.inc"

Main:
    reads_back rOBP0 + 1, $FF, "OBP1"
    jp Done
