; On a CGB, writing STAT requests no interrupt of its own
; Wrong: On a CGB, writing STAT requests an interrupt that no chosen source explains; only a DMG does that
; Milestone: cgb
; Needs: ppu/stat-none ppu/stat-register
; Rules: ppu.stat.write-quirk cgb.stat-write
; Source: Pan Docs, "Spurious STAT interrupts"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"

; writes VALUE, "when"
MACRO writes
    put rIF, 0
    put rSTAT, \1
    delay 4
    ldh a, [rIF]
    expect_clear INT_STAT, "IF bit 1 after writing ", \2
ENDM

Main:
    put rIE, INT_STAT
    put rLYC, 20
    put rLCDC, LCD_ON
    wait_hblank 10
    writes 0, "0 in mode 0"
    wait_line 20
    wait_mode 3
    writes 0, "0 with LY = LYC"
    wait_line 146
    writes 0, "0 in mode 1"
    writes STAT_ON_MATCH, "$40 in mode 1, with LY not LYC,"
    jp Done
