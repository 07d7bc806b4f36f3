; A handler that counts interrupts.

DEF Counted EQU $1F

SECTION "Counter", PRG[$F5F0]
CountOne:
    inc Counted
    rti

SECTION "Check with a counter", PRG[$E200]
