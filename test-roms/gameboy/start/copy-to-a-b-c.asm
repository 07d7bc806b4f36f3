; LD r,r' copies any register to A, B or C
; Wrong: A copy from one register to another leaves the wrong value
; Milestone: cpu
; Needs: start/load-immediate
; Rules: cpu.load
; Source: gb-ctr, "LD r, r'"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_register copies A
    on_each_register copies B
    on_each_register copies C
    jp Done
