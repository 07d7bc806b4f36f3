; LD r,r' copies any register to H or L
; Wrong: A copy from one register to another leaves the wrong value
; Milestone: cpu
; Needs: start/load-immediate
; Rules: cpu.load
; Source: gb-ctr, "LD r, r'"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_register copies H
    on_each_register copies L
    jp Done
