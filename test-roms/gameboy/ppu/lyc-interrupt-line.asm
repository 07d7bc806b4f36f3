; The LYC interrupt comes as the matching line begins
; Wrong: The LYC interrupt does not come as the line where LY equals LYC begins
; Milestone: picture
; Needs: ppu/lyc-interrupt ppu/lyc-line
; Rules: ppu.lyc
; Source: Pan Docs, "FF45 - LYC: LY compare"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/requests.inc"

Main:
    put rLYC, 80
    start_lcd_selecting STAT_ON_MATCH
    wait_line 60
    await_request INT_STAT
    ldh a, [rLY]
    expect_count 80, "LY at the request with LYC = 80"
    delay 60
    ldh a, [rLY]
    expect_count 80, "LY some 75 M-cycles later"
    jp Done
