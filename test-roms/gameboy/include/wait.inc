; Long waits that depend on hardly any instruction's timing.

DEF FRAME_CYCLES EQU 17556
DEF SLED_NOPS EQU 1024
DEF CALL_AND_RET EQU 10

; wait M_CYCLES: nearly all of them in NOPs. Keeps every register.
MACRO wait
    DEF WAIT_LEFT = (\1) % (SLED_NOPS + CALL_AND_RET)
    ds 3 * ((\1) / (SLED_NOPS + CALL_AND_RET)), $CD, LOW(Sled), HIGH(Sled) ; CALL
    IF WAIT_LEFT < CALL_AND_RET
        delay WAIT_LEFT
    ELSE
        call Sled + SLED_NOPS + CALL_AND_RET - WAIT_LEFT
    ENDC
ENDM

Sled:
    delay SLED_NOPS
    ret
