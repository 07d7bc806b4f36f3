; MBC7's accelerometer reads $8000 once erased, and about $81D0 once latched
; Wrong: MBC7's accelerometer is not erased by $55 at $A000 and latched by $AA at $A010
; Milestone: quirks
; Needs: cartridge/mbc7-registers
; Rules: mbc7.registers
; Source: Pan Docs, "MBC7"

INCLUDE "include/mbc7.inc"

Main:
    enable_registers
    REPT 2
        store rTILT_ERASE, $55
        read_tilt rTILT_X
        expect_word HL, $8000, "X once erased"
        read_tilt rTILT_Y
        expect_word HL, $8000, "Y once erased"
        store rTILT_LATCH, $AA
        pause 2
        ; Gravity moves a reading by about $70.
        read_tilt rTILT_X
        expect_word_between HL, $81D0 - $80, $81D0 + $80, "X once latched"
        read_tilt rTILT_Y
        expect_word_between HL, $81D0 - $80, $81D0 + $80, "Y once latched"
    ENDR
    jp Done
