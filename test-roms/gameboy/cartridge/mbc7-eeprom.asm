; MBC7's EEPROM keeps 128 words
; Wrong: MBC7's EEPROM does not give back the words that are written to it
; Stuck: MBC7's EEPROM never says that it is ready
; Milestone: quirks
; Needs: cartridge/mbc7-registers cpu/call-conditions alu/add-hl-operands alu/logic
; Rules: mbc7.eeprom
; Source: Pan Docs, "MBC7"

INCLUDE "include/mbc7.inc"

Main:
    enable_registers
    command EEPROM_UNLOCK
    program EEPROM_WRITE | 0, $1234
    program EEPROM_WRITE | 1, $8001
    program EEPROM_WRITE | 64, $A55A
    program EEPROM_WRITE | 127, $7FFE
    expect_stored 0, $1234, "after a write"
    expect_stored 1, $8001, "after a write"
    expect_stored 64, $A55A, "after a write"
    expect_stored 127, $7FFE, "after a write"
    jp Done
