; ADD HL takes any pair
; Wrong: ADD HL with DE, HL or SP gives the wrong result or flags
; Milestone: cpu
; Needs: alu/add-hl
; Rules: alu.add16.flags
; Source: gb-ctr, "ADD HL, rr"

INCLUDE "include/check.inc"
INCLUDE "include/words.inc"

Main:
    sum DE, $8A23, $8605, FLAG_Z | FLAG_N, FLAG_Z | FLAG_H | FLAG_C
    sum DE, $14FF, $2401, FLAG_H | FLAG_C, 0
    sum DE, $8000, $8000, 0, FLAG_C
    sum HL, $8A23, $8A23, FLAG_Z | FLAG_N, FLAG_Z | FLAG_H | FLAG_C
    sum HL, $14FF, $14FF, FLAG_H | FLAG_C, 0
    sum HL, $8000, $8000, 0, FLAG_C
    sum SP, $8A23, $8605, FLAG_Z | FLAG_N, FLAG_Z | FLAG_H | FLAG_C
    sum SP, $14FF, $2401, FLAG_H | FLAG_C, 0
    sum SP, $8000, $8000, 0, FLAG_C
    jp Done
