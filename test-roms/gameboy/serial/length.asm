; A transfer takes between seven and a half and eight bit times, whenever it starts
; Wrong: A serial transfer does not always take between 960 and 1024 M-cycles
; Milestone: timing
; Needs: serial/transfer timing/jumps timing/loads
; Rules: serial.transfer
; Source: Pan Docs, "Internal Clock"; Mooneye, serial/boot_sclk_align; SameBoy, whose clock ticks each half bit

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/serial.inc"

; The clock runs freely, so only the first half of the first bit can be short. Each start is at another phase.
Main:
    FOR START, 4
        wait 200
        transfer $81
        wait 945
        ldh a, [rSC]
        expect_set $80, "SC bit 7 about 950 M-cycles after the start"
        wait 80
        ldh a, [rSC]
        expect_clear $80, "SC bit 7 about 1035 M-cycles after it"
    ENDR
    jp Done
