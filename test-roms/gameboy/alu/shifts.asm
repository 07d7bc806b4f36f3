; Prefixed shifts put the bit that falls out in C, and set Z for zero
; Wrong: A prefixed rotate or shift gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits cpu/prefix
; Rules: alu.shift.flags
; Source: gb-ctr, "Rotate, shift, and bit operation instructions"

INCLUDE "include/check.inc"
INCLUDE "include/operands.inc"

Main:
    changes RLC, $81, FLAG_Z, $03, FLAG_C, A
    changes RLC, $00, FLAG_C, $00, FLAG_Z, A
    changes RRC, $81, FLAG_N, $C0, FLAG_C, A
    changes RRC, $00, FLAG_C, $00, FLAG_Z, A
    changes RL, $80, FLAG_H, $00, FLAG_Z | FLAG_C, A
    changes RL, $01, FLAG_C, $03, 0, A
    changes RR, $02, FLAG_C, $81, 0, A
    changes RR, $01, FLAG_N, $00, FLAG_Z | FLAG_C, A
    changes SLA, $81, FLAG_C, $02, FLAG_C, A
    changes SLA, $80, FLAG_H, $00, FLAG_Z | FLAG_C, A
    changes SRA, $81, 0, $C0, FLAG_C, A
    changes SRA, $01, 0, $00, FLAG_Z | FLAG_C, A
    changes SRA, $42, ALL_FLAGS, $21, 0, A
    changes SWAP, $F1, ALL_FLAGS, $1F, 0, A
    changes SWAP, $00, 0, $00, FLAG_Z, A
    changes SRL, $81, 0, $40, FLAG_C, A
    jp Done
