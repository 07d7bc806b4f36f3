; A button is seen to be pressed and released
; Wrong: A button is not seen to be pressed and released
; Milestone: input
; Needs: input/read-again ppu/frame-length
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Tap: a

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    store $11, 0
    store $12, 0
    store $13, 10
.frame
    delay 26000
    strobe
    lda JOY1 :: and #1 :: tax
    lda #1 :: sta $11,x
    dec $13
    bne .frame
    lda $12
    expect_count 1, "the number of times (at most 1) that A was seen pressed, as it was tapped,"
    lda $11
    expect_count 1, "the number of times that it was seen released"
    jmp Done
