; WY reads as it was written
; Wrong: WY does not read as it was written
; Milestone: picture
; Rules: ppu.registers
; Source: Pan Docs, "Hardware Registers"

INCLUDE "include/check.inc"

Main:
    reads_back rWY, $FF, "WY"
    jp Done
