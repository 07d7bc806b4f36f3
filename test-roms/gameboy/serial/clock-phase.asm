; The serial clock has run since power-on, and a transfer does not restart it
; Wrong: A serial transfer does not keep to a clock that has run since power-on
; Milestone: quirks
; Needs: serial/length boot/divider-phase interrupts/vector-serial interrupts/dispatch-time
; Rules: serial.transfer
; Source: Mooneye, serial/boot_sclk_align

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

; Mooneye's test writes SC in the 26th M-cycle after $0100, and then gets through 1010 one-cycle instructions
; after its EI.
Main:
    put rIE, INT_SERIAL
    put rIF, 0
    ld b, 0
    delay 4
    put rSC, $81
    ei
    delay 900
    REPT 200
        inc b
    ENDR
Taken:
    ld a, b
    expect_count 110, "the number of M-cycles over 900 until the interrupt"
    jp Done

    handler INT_SERIAL
    jp Taken
