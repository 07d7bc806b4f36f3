; LYC reads as it was written
; Wrong: LYC does not read as it was written
; Milestone: picture
; Rules: ppu.registers
; Source: Pan Docs, "Hardware Registers"

INCLUDE "include/check.inc"

Main:
    reads_back rLYC, $FF, "LYC"
    jp Done
