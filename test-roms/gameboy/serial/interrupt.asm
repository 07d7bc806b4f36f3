; The end of a transfer requests the serial interrupt, once
; Wrong: The end of a serial transfer does not request the serial interrupt exactly once
; Milestone: input
; Needs: serial/ends interrupts/if-register
; Rules: serial.transfer
; Source: Pan Docs, "INT $58 - Serial interrupt"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/serial.inc"

Main:
    FOR TURN, 1, 3
        put rIF, 0
        transfer $81
        wait 8192
        ldh a, [rIF]
        expect_set INT_SERIAL, "IF bit 3 after transfer {d:TURN}"
    ENDR
    put rIF, 0
    wait 4096
    ldh a, [rIF]
    expect_clear INT_SERIAL, "IF bit 3 with no new transfer"
    jp Done
