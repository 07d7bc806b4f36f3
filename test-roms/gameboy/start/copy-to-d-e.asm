; LD r,r' copies any register to D or E
; Wrong: A copy from one register to another leaves the wrong value
; Milestone: cpu
; Needs: start/load-immediate
; Rules: cpu.load
; Source: gb-ctr, "LD r, r'"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    on_each_register copies D
    on_each_register copies E
    jp Done
