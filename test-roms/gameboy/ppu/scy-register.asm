; SCY reads as it was written
; Wrong: SCY does not read as it was written
; Milestone: picture
; Rules: ppu.registers
; Source: Pan Docs, "Hardware Registers"

INCLUDE "include/check.inc"

Main:
    reads_back rSCY, $FF, "SCY"
    jp Done
