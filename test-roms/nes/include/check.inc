; The frame of a check. A check defines `Main`, which starts with the PPU warmed up, with rendering and all
; interrupts off and with every sprite off the screen, and ends with `jmp Done`. A picture check ends with
; rendering on, in a loop.
;
; The frame uses a few official opcodes and no stack, cartridge RAM, interrupt or exact timing, and none of its
; waits is endless, so that an emulator with many mistakes still reports.
;
; Tiles 0 to 3 of both pattern tables are solid in colours 0 to 3. A check that switches CHR banks must end with
; such tiles 0 and 3 at $0000. Before including this, it may define CHR_RAM, for a cartridge with no CHR ROM,
; UNTOUCHED, to start at the reset vector itself, and IRQ_VECTOR.

INCLUDE "include/hardware.inc"
INCLUDE "include/expect.inc"

; The record: its mark, the salt, how the check ended, the values and a checksum.
DEF Record EQU $0700
DEF Ending EQU Record + 2
DEF Values EQU Record + 3

; record: 4 cycles.
MACRO record
    STATIC_ASSERT SLOT < RECORD_VALUES, "a check records at most 32 bytes"
    sta Values + SLOT
    DEF SLOT += 1
ENDM

; record_word ADDRESS. Uses A.
MACRO record_word
    lda \1
    record
    lda \1 + 1
    record
ENDM

; expect_word ADDRESS, VALUE, "what is there"...
MACRO expect_word
    record_word \1
    SHIFT
    state hex, 2, $FFFF, \1, \#
ENDM

; expect_word_between ADDRESS, LOWEST, HIGHEST, "what it counts"...
MACRO expect_word_between
    record_word \1
    SHIFT
    state count, 2, $FFFF, \#
ENDM

; expect_flags FLAGS, "after what": N, V, Z and C. Uses A.
MACRO expect_flags
    php
    pla
    record
    state flags, 1, FLAG_N | FLAG_V | FLAG_Z | FLAG_C, \1, \1, "after ", \2
ENDM

; expect_result VALUE, FLAGS, "after what"
MACRO expect_result
    expect \1, "A after ", \3
    expect_flags \2, \3
ENDM

; store ADDRESS, BYTE...: writes each byte in turn to the one address. Uses A.
MACRO store
    DEF STORE_ADDRESS = \1
    REPT _NARG - 1
        SHIFT
        lda #\1
        sta STORE_ADDRESS
    ENDR
ENDM

; store_word ADDRESS, WORD. Uses A.
MACRO store_word
    store \1, LOW(\2)
    store \1 + 1, HIGH(\2)
ENDM

; seek ADDRESS: points PPUDATA at an address of the PPU's. Uses A.
MACRO seek
    store PPUADDR, HIGH(\1), LOW(\1)
ENDM

; peek_ppu ADDRESS: A becomes the byte there, fetched through the read buffer.
MACRO peek_ppu
    seek \1
    lda PPUDATA
    lda PPUDATA
ENDM

; repeat ADDRESS, COUNT, BYTE: writes one byte there up to 256 times. Uses A and X.
MACRO repeat
    lda #\3
    ldx #LOW(\2)
:   sta \1
    dex
    bne :-
ENDM

; delay CYCLES: waits so long, to the nearest 1,286 cycles. Uses X and Y.
MACRO delay
    ldy #((\1) + 643) / 1286
:   ldx #0
:   dex
    bne :-
    dey
    bne :--
ENDM

; wait_vblank: goes on as vertical blanking next begins, with its flag cleared, or after nine frames.
; Uses X and Y, and leaves the last PPUSTATUS in A.
MACRO wait_vblank
    lda PPUSTATUS
    ldy #96
:   lda PPUSTATUS
    bmi :+
    dex
    bne :-
    dey
    bne :-
:
ENDM

; quieten: switches off the picture, the sound and every source of interrupts. Uses A.
MACRO quieten
    sei
    cld
    lda #0
    sta PPUCTRL
    sta PPUMASK
    sta SND_CHN
    sta DMC_FREQ
    store FRAME_COUNTER, $40
ENDM

; solid_tiles: 64 bytes of CHR.
MACRO solid_tiles
    ds 16, $00
    ds 8, $FF
    ds 16, $00
    ds 24, $FF
ENDM

IF !DEF(CHR_RAM)
    SECTION "Solid tiles", CHR[$0000], BANK[0]
    solid_tiles
    SECTION "Solid tiles of the second table", CHR[$1000], BANK[0]
    solid_tiles
ENDC

; $00-$1F, $F8-$FF and $0200-$06FF are left for checks to use by number.
SECTION "Frame variables", ZP[$20]
Bits: ds 1
; Where the NMI and IRQ vectors lead. At first, to an RTI.
NmiHandler: ds 2
IrqHandler: ds 2

SECTION "Record", RAM[Record]
    ds RECORD_BYTES

SECTION "Vectors", PRG[$FFFA]
IF DEF(UNTOUCHED)
    dw Nmi, Main, Irq
ELIF DEF(IRQ_VECTOR)
    dw Nmi, Reset, IRQ_VECTOR
ELSE
    dw Nmi, Reset, Irq
ENDC

; In the last 8 KiB, which most mappers have in place at power-on.
SECTION "Frame", PRG[$E000]
Nmi:
    jmp (NmiHandler)
Irq:
    jmp (IrqHandler)
Return:
    rti

Reset:
    ldx #$FF
    txs
    store_word NmiHandler, Return
    store_word IrqHandler, Return
    quieten
    lda #UNRECORDED
    sta Record
    ldx #RECORD_BYTES - 1
:   sta Record,x
    dex
    bne :-
    delay 36000 ; the PPU ignores writes for its first frame
    lda PPUSTATUS
    store OAMADDR, 0
    repeat OAMDATA, 256, $FF
    store OAMADDR, 0 ; it has wrapped to this, but that is for a check to find
    jmp Main

INCLUDE "include/record.inc"

SECTION "Check", PRG[$E200]
