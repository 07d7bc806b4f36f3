; STAT's sources request the STAT interrupt
; Wrong: None of STAT's four sources ever requests the STAT interrupt
; Milestone: picture
; Needs: ppu/stat-kept interrupts/if-without-ime
; Rules: ppu.stat.blocking
; Source: Pan Docs, "INT $48 - STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    put rLYC, 60
    ld e, 0
    FOR BIT_NUMBER, 3, 7
        start_lcd_selecting 1 << BIT_NUMBER
        put rIE, INT_STAT
        wait_line 10
        put rIF, 0
        wait_line 146
        ldh a, [rIF]
        or e
        ld e, a
    ENDR
    expect_set INT_STAT, "IF bit 1"
    jp Done
