; LY counts by one from 0 to 153, and starts again
; Wrong: LY does not count by one from 0 to 153 and start again
; Stuck: LY does not start again from 0
; Milestone: picture
; Needs: ppu/ly-counts
; Rules: ppu.line ppu.frame
; Source: Pan Docs, "FF44 - LY: LCD Y coordinate"
; Seconds: 1

INCLUDE "include/check.inc"

Main:
    put rLCDC, LCD_ON
    call Frame
    call Frame
    expect_count 0, "the first line of a frame"
    ld a, b
    expect_between 152, 153, "the last line seen (153 is brief)"
    ld a, c
    expect_count 0, "the number of steps that skip a line"
    jp Done

; Follows LY until it falls. Leaves the new value in A, the one before in B and the skips in C.
Frame:
    ld c, 0
    ldh a, [rLY]
.next
    ld b, a
.same
    ldh a, [rLY]
    cp b
    jr z, .same
    jr c, .fell
    inc b
    cp b
    jr z, .next
    inc c
    jr .next
.fell
    ret
