; On a CGB too, each of STAT's sources requests its interrupts
; Wrong: On a CGB, one of STAT's sources does not request its interrupts as on a DMG
; Milestone: cgb
; Needs: ppu/hblank-interrupt ppu/oam-interrupt ppu/mode1-interrupt ppu/lyc-interrupt cgb/stat-write
; Rules: ppu.stat.hblank ppu.stat.line-start ppu.lyc
; Source: Pan Docs, "INT $48 - STAT interrupt"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"
INCLUDE "include/stat-sources.inc"

Main:
    check_sources
    jp Done
