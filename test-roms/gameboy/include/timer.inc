; Measuring DIV and TIMA against NOPs. Include this after wait.inc.

; start_timer TAC: from 0.
MACRO start_timer
    put rTMA, 0
    ldh [rTIMA], a
    put rTAC, \1
ENDM

; steps_of REGISTER, M_CYCLES: leaves them in A. Uses B.
MACRO steps_of
    ldh a, [\1]
    ld b, a
    wait \2 - 4
    ldh a, [\1]
    sub b
ENDM
