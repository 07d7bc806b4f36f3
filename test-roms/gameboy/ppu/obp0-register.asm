; OBP0 reads as it was written
; Wrong: OBP0 does not read as it was written
; Milestone: picture
; Rules: ppu.registers
; Source: Pan Docs, "Hardware Registers"

INCLUDE "include/check.inc"

Main:
    reads_back rOBP0, $FF, "OBP0"
    jp Done
