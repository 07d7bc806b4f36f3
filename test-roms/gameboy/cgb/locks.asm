; On a CGB too, the PPU holds video RAM in mode 3, and OAM in modes 2 and 3
; Wrong: On a CGB, video RAM is not locked for about 43 M-cycles of a plain line, or OAM for about 63
; Milestone: timing
; Needs: ppu/locks-timed cgb/modes
; Rules: ppu.vram-lock ppu.oam-lock
; Source: Pan Docs, "Accessing VRAM and OAM"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/ppu.inc"
INCLUDE "include/locks.inc"

Main:
    locked_reads TILES
    expect_between 43, 44, "the number of M-cycles in which video RAM reads $FF"
    locked_writes TILES
    expect_between 43, 44, "the number of M-cycles in which a write to it is lost"
    locked_reads OBJECTS
    expect_between 63, 65, "the number of M-cycles in which OAM reads $FF"
    locked_writes OBJECTS
    expect_between 63, 65, "the number of M-cycles in which a write to it is lost"
    jp Done
