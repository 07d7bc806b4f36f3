; A cartridge with a HuC3, and the mailbox of its clock. This takes the place of check.inc.

DEF CARTRIDGE_TYPE EQU $FE
DEF RAM_SIZE_CODE EQU $03
INCLUDE "include/check.inc"

DEF rSELECT EQU $0000
DEF rMAILBOX EQU $A000
DEF SELECT_COMMAND EQU $0B
DEF SELECT_RESPONSE EQU $0C
DEF SELECT_SEMAPHORE EQU $0D

DEF READ_NIBBLE EQU $10
DEF WRITE_NIBBLE EQU $30
DEF GET_STATUS EQU $62

; commands BYTE...: runs each, and leaves the last response in A. Uses B.
MACRO commands
    REPT _NARG
        ld b, \1
        call Execute
        SHIFT
    ENDR
ENDM

; point_at ADDRESS
MACRO point_at
    commands $40 + (\1) % 16, $50 + (\1) / 16
ENDM

; write_nibbles ADDRESS, NIBBLE...
MACRO write_nibbles
    point_at \1
    REPT _NARG - 1
        SHIFT
        commands WRITE_NIBBLE | \1
    ENDR
ENDM

; expect_nibbles "when", ADDRESS, NIBBLE...
MACRO expect_nibbles
    REDEF WHEN EQUS \1
    point_at \2
    FOR PLACE, \2, \2 + _NARG - 2
        commands READ_NIBBLE
        expect_bits $0F, \3, "the nibble at ${02X:PLACE} {WHEN}"
        SHIFT
    ENDR
ENDM

Execute:
    call AwaitReady
    store rSELECT, SELECT_COMMAND
    store rMAILBOX, b
    store rSELECT, SELECT_SEMAPHORE
    store rMAILBOX, $FE
    call AwaitReady
    store rSELECT, SELECT_RESPONSE
    ld a, [rMAILBOX]
    ret

AwaitReady:
    store rSELECT, SELECT_SEMAPHORE
.poll
    ld a, [rMAILBOX]
    and 1
    jr z, .poll
    ret
