; OAM reads $FF from the change of LY to the end of mode 3
; Wrong: OAM is not locked to reads for 64 M-cycles of a plain line, from the change of LY to the end of mode 3
; Milestone: timing
; Priority: low
; Needs: ppu/locks-timed ppu/modes
; Rules: ppu.oam-lock
; Source: Mooneye, ppu/lcdon_timing and ppu/intr_2_oam_ok_timing

INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"
INCLUDE "include/locks.inc"

; All of OAM is 0, so it does not matter that these reads copy its rows about.
Main:
    locked_reads OBJECTS
    expect_count 64, "the number of M-cycles in which a read gives $FF"
    jp Done
