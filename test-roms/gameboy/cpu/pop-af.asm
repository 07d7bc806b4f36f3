; The low four bits of F do not exist
; Wrong: The low four bits of F are not always 0
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: cpu.f.low-nibble
; Source: Pan Docs, "CPU registers and flags"; Mooneye, bits/reg_f

INCLUDE "include/check.inc"

Main:
    FOR LOW_BYTE, $0F, $100, $F0
        set_af $12, LOW_BYTE
        push af
        pop de
        expect_word de, $1200 | (LOW_BYTE & $F0), "PUSH AF after POP AF of $12{02X:LOW_BYTE}"
    ENDR
    jp Done
