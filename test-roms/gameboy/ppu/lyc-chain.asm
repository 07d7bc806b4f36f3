; Moving LYC on gives another interrupt in the same frame
; Wrong: Moving LYC on does not give another interrupt in the same frame
; Stuck: Moving LYC on does not give another interrupt
; Milestone: picture
; Needs: ppu/lyc-interrupt-line
; Rules: ppu.lyc
; Source: Pan Docs, "Using the STAT interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    put rLYC, 30
    start_lcd_selecting STAT_ON_MATCH
    wait_line 10
    await_request INT_STAT
    put rLYC, 60
    put rIF, 0
    wait_line 62
    ldh a, [rIF]
    expect_set INT_STAT, "IF bit 1 on line 62, after LYC went from 30 to 60,"
    jp Done
