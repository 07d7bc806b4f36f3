; A cartridge with an MBC7, its registers and its EEPROM. This takes the place of check.inc.

DEF CARTRIDGE_TYPE EQU $22
INCLUDE "include/check.inc"

DEF rSECOND_ENABLE EQU $4000
DEF rTILT_ERASE EQU $A000
DEF rTILT_LATCH EQU $A010
DEF rTILT_X EQU $A020
DEF rTILT_Y EQU $A040
DEF rALWAYS_0 EQU $A060
DEF rEEPROM EQU $A080

DEF PIN_SELECT EQU $80
DEF PIN_CLOCK EQU $40
DEF PIN_IN EQU $02

DEF EEPROM_LOCK EQU $000
DEF EEPROM_WRITE_ALL EQU $040
DEF EEPROM_ERASE_ALL EQU $080
DEF EEPROM_UNLOCK EQU $0C0
DEF EEPROM_WRITE EQU $100
DEF EEPROM_READ EQU $200
DEF EEPROM_ERASE EQU $300

MACRO enable_registers
    store rRAM_ENABLE, RAM_ON
    store rSECOND_ENABLE, $40
ENDM

; read_tilt REGISTER: into HL.
MACRO read_tilt
    ld a, [\1]
    ld l, a
    ld a, [\1 + $10]
    ld h, a
ENDM

; command BITS: its ten bits, after a 0 and the start bit.
MACRO command
    ld hl, ($400 | (\1)) << 4
    call Command
ENDM

; program COMMAND, and its word if it takes one. Waits until the chip is ready.
MACRO program
    command \1
    IF _NARG > 1
        ld hl, \2
        ld b, 16
        call Shift
    ENDC
    call AwaitReady
ENDM

; expect_stored ADDRESS, WORD, "when"
MACRO expect_stored
    command EEPROM_READ | (\1)
    ld hl, 0
    ld b, 16
    call Shift
    expect_word HL, \2, "word \1 of the EEPROM ", \3
ENDM

Command:
    store rEEPROM, 0
    store rEEPROM, PIN_SELECT
    ld b, 12
; Clocks B bits out of the top of HL, and as many into its bottom.
Shift:
    ld a, PIN_SELECT
    add hl, hl
    jr nc, .send
    or PIN_IN
.send
    ld [rEEPROM], a
    or PIN_CLOCK
    ld [rEEPROM], a
    ld a, [rEEPROM]
    and 1
    or l
    ld l, a
    dec b
    jr nz, Shift
    ret

AwaitReady:
    store rEEPROM, 0
.poll
    store rEEPROM, PIN_SELECT
    store rEEPROM, PIN_SELECT | PIN_CLOCK
    ld a, [rEEPROM]
    and 1
    jr z, .poll
    ret
