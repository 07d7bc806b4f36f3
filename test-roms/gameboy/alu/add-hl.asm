; ADD HL,rr carries out of bits 11 and 15 and leaves Z alone
; Wrong: ADD HL,rr gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.add16.flags
; Source: gb-ctr, "ADD HL, rr"

INCLUDE "include/check.inc"
INCLUDE "include/words.inc"

Main:
    sum BC, $0FFF, $0001, FLAG_Z | FLAG_N, FLAG_Z | FLAG_H
    sum BC, $00FF, $0001, FLAG_H | FLAG_C, 0
    sum BC, $07FF, $0001, 0, 0
    sum BC, $0800, $0800, 0, FLAG_H
    sum BC, $8000, $8000, 0, FLAG_C
    sum BC, $FFFF, $0002, 0, FLAG_H | FLAG_C
    sum BC, $7777, $8888, FLAG_C, 0
    jp Done
