; A colour is five bits each of red, green and blue, from bit 0, low byte first
; Wrong: A colour's bits are not shown as five each of red, green and blue, from bit 0, low byte first
; Milestone: cgb
; Needs: cgb/colours
; Rules: cgb.palette.ram
; Source: Pan Docs, "FF69 - BGPD"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    palette rBCPS, 0, RED, RED, RED, RED
    show LCD_ON

    expect_area 72, 64, 16, 16, "R", "the screen"
    expect_more red, R, G
    expect_more red, R, B
    expect_more green, G, R
    expect_more green, G, B
    expect_more blue, B, R
    expect_more brightness, W, A
    expect_more brightness, A, K
