; Bits 3 to 6 of STAT read as they were written
; Wrong: Bits 3 to 6 of STAT do not read as they were written
; Milestone: picture
; Rules: ppu.registers
; Source: Pan Docs, "FF41 - STAT: LCD status"

INCLUDE "include/check.inc"

Main:
    reads_back rSTAT, $78, "STAT"
    jp Done
