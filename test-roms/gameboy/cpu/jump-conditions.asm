; Each conditional jump tests its own flag
; Wrong: A conditional jump tests the wrong flag, or lands in the wrong place
; Stuck: A conditional jump lands in the wrong place
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: cpu.jump
; Source: gb-ctr, "JR cc, e" and "JP cc, nn"

INCLUDE "include/check.inc"
INCLUDE "include/conditions.inc"

; goes JUMP, CONDITION, FLAGS, TAKEN: backwards, so that a relative offset is negative.
MACRO goes
    set_af 0, \3
    jp .jump\@
.target\@
    inc a
    jp .done\@
.jump\@
    \1 \2, .target\@
.done\@
    expect_count \4, "the number of jumps taken by \1 \2 with F = \3"
ENDM

Main:
    on_each_condition goes JR
    on_each_condition goes JP
    jp Done
