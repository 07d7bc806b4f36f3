; On a DMG, any write to STAT in VBlank requests the interrupt
; Wrong: On a DMG, writing STAT in VBlank does not request the interrupt, which Road Rash relies on
; Milestone: quirks
; Priority: high
; Needs: ppu/stat-late-enable ppu/lcd-on
; Rules: ppu.stat.write-quirk
; Source: Pan Docs, "Spurious STAT interrupts"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rIE, INT_STAT
    put rLCDC, LCD_ON
    wait_line 146
    put rIF, 0
    ldh [rSTAT], a
    delay 4
    ldh a, [rIF]
    expect_set INT_STAT, "IF bit 1 after writing 0"
    jp Done
