; SB reads as it was written
; Wrong: SB does not read as it was written
; Milestone: input
; Rules: serial.transfer
; Source: Pan Docs, "FF01 - SB: Serial transfer data"

INCLUDE "include/check.inc"

Main:
    reads_back rSB, $FF, "SB"
    jp Done
