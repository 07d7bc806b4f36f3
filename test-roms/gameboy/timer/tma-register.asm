; TMA reads as it was written
; Wrong: TMA does not read as it was written
; Milestone: timer
; Rules: timer.overflow
; Source: Pan Docs, "FF06 - TMA: Timer modulo"

INCLUDE "include/check.inc"

Main:
    reads_back rTMA, $FF, "TMA"
    jp Done
