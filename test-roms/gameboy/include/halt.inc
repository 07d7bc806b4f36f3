; Something for HALT to wait for.

; timer_due_in STEPS: of 256 M-cycles.
MACRO timer_due_in
    put rTMA, 0
    put rTIMA, 256 - \1
    put rTAC, TAC_256
ENDM

; arm INTERRUPTS: enables them, with none requested and none counted in C.
MACRO arm
    put rIE, \1
    put rIF, 0
    ld c, 0
ENDM
