; Video RAM is locked for the 43 M-cycles of mode 3, and to reads for one before
; Wrong: Video RAM is not locked to writes for 43 M-cycles of a plain line, and to reads for 44
; Milestone: timing
; Priority: low
; Needs: ppu/locks-timed ppu/modes
; Rules: ppu.vram-lock
; Source: Mooneye, ppu/lcdon_timing and ppu/lcdon_write_timing

INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"
INCLUDE "include/locks.inc"

Main:
    locked_reads TILES
    expect_count 44, "the number of M-cycles in which a read gives $FF"
    locked_writes TILES
    expect_count 43, "the number of M-cycles in which a write is lost"
    jp Done
