; In double speed, each of STAT's sources requests its interrupts
; Wrong: In double speed, one of STAT's sources does not request its interrupts as at normal speed
; Milestone: cgb
; Needs: cgb/stat-interrupts cgb/double-speed-lines
; Rules: ppu.stat.hblank ppu.stat.line-start ppu.lyc cgb.speed-switch
; Source: Pan Docs, "INT $48 - STAT interrupt"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"
INCLUDE "include/stat-sources.inc"

Main:
    switch_speed
    check_sources
    jp Done
