; A cartridge whose banks hold their own numbers. The frame and the check are in every 16 KiB of it, so that they
; run whatever the mapper does.

DEF INES_REPEAT_FROM EQU $E000
; Within each 8 KiB of PRG, and each 1 KiB of CHR.
DEF PRG_NUMBER EQU $1FF0
DEF CHR_NUMBER EQU $90
; A solid tile, in colour 1 in bank 0, 2 in bank 1, 3 in bank 2, 1 in bank 3 and so on.
DEF BANK_TILE EQU 8
; ROM that holds $FF, where a write is safe from bus conflicts.
DEF LATCH EQU $FFE0

; prg_banks COUNT, KIB EACH: at the end of the check.
MACRO prg_banks
    FOR PIECE, \1 * \2 / 8
        IF PIECE < \1 * \2 / 8 - 2
            SECTION "PRG {d:PIECE}", PRGX[$8000 + PIECE % 2 * $2000 + PRG_NUMBER], BANK[PIECE / 2]
        ELSE
            SECTION "PRG {d:PIECE}", PRG[$C000 + PIECE % 2 * $2000 + PRG_NUMBER]
        ENDC
        db PIECE * 8 / \2
    ENDR
ENDM

; chr_banks COUNT, KIB EACH: likewise. Only the first and last 1 KiB of a bank are numbered.
MACRO chr_banks
    FOR NUMBER, \1
        DEF PIECE = NUMBER * \2
        IF PIECE != 0 && PIECE != 4
            SECTION "Solid tiles {d:PIECE}", CHR[PIECE % 8 * $400 + 16 * 3], BANK[PIECE / 8]
            ds 16, $FF
        ENDC
        SECTION "CHR {d:PIECE}", CHR[PIECE % 8 * $400 + 16 * BANK_TILE], BANK[PIECE / 8]
        ds 8, $FF * (NUMBER % 3 != 1) :: ds 8, $FF * (NUMBER % 3 != 0) :: db NUMBER, NUMBER
        IF \2 > 1
            DEF PIECE += \2 - 1
            SECTION "CHR {d:PIECE}", CHR[PIECE % 8 * $400 + CHR_NUMBER], BANK[PIECE / 8]
            db NUMBER, NUMBER
        ENDC
    ENDR
ENDM

; expect_prg ADDRESS, BANK, "when": the address is a multiple of $2000.
MACRO expect_prg
    lda \1 + PRG_NUMBER
    expect_count \2, "the PRG bank at \1 ", \3
ENDM

; expect_chr ADDRESS, BANK, "when"
MACRO expect_chr
    peek_ppu \1 + CHR_NUMBER
    expect_count \2, "the CHR bank at \1 ", \3
ENDM

; note_banks, and later expect_switched: whether anything changed the bank at $8000 or at PPU $0000.
MACRO note_banks
    lda $8000 + PRG_NUMBER :: sta $10
    peek_ppu CHR_NUMBER
    sta $11
ENDM

MACRO expect_switched
    peek_ppu CHR_NUMBER
    eor $11 :: sta $11
    lda $8000 + PRG_NUMBER :: eor $10 :: ora $11
    beq :+
    lda #1
:   expect_count 1, "the number of switches seen after ", \1
ENDM

; send ADDRESS, VALUE: to the MMC1, five bits, lowest first.
MACRO send
    store \1, (\2) & 1, (\2) >> 1 & 1, (\2) >> 2 & 1, (\2) >> 3 & 1, (\2) >> 4 & 1
ENDM

; set_bank SELECT, BANK: of the MMC3.
MACRO set_bank
    store $8000, \1
    store $8001, \2
ENDM

; Puts CHR bank 0 back at $0000, since a mapper that is wrong may have left no tiles there to report with.
MACRO first_chr_bank
    IF INES_MAPPER == 1
        store $8000, $80
        send $A000, 0
    ELIF INES_MAPPER == 4
        set_bank 0, 0
    ELIF INES_MAPPER == 9
        store $B000, 0
        sta $C000
    ELSE
        store LATCH, 0
    ENDC
ENDM
