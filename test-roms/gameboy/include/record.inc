; Publishes a check's record in four ways, which all say the same: in work RAM, on the screen, on the serial
; port and through LD B,B.

DEF GRID_COLUMN EQU 2

Strayed:
    ld a, 1
    jr Publish
Done:
    ld a, 0
Publish:
    di
    ld [wEnding], a
    ld a, LOW(RECORD_SALT)
    ld [wRecord + 1], a
    ld hl, wEnding
    ld b, RECORD_VALUES + 1
    ld c, HIGH(RECORD_SALT)
.sum
    ; In a scripting language, an emulator may have stored something that is not a byte, such as `undefined`.
    ld a, [hl]
    and $FF
    ld [hl], a
    add c
    ld c, a
    inc hl
    dec b
    jr nz, .sum
    ld [hl], a
    ld a, RECORD_MARK
    ld [wRecord], a

; A solid tile for each set bit, two bytes to a row. The tiles and the grid are in both of their places, so
; that the picture is right whichever the emulator takes.
    quieten
IF DEF(CGB)
    put $FF4F, 1
    ld hl, MAP_0
    ld bc, 3
    xor a
.attributes
    ld [hl], a
    inc hl
    dec b
    jr nz, .attributes
    dec c
    jr nz, .attributes
    ldh [$FF4F], a
    FOR INDEX, 8
        put $FF68, INDEX
        put $FF69, $FF * (INDEX < 2)
    ENDR
ENDC
    fill TILES, 16, 0
    fill TILES + $10, 16, $FF
    fill TILES + $1000, 16, 0
    fill TILES + $1010, 16, $FF
    ld de, wRecord
    ld hl, MAP_0 + GRID_COLUMN
.byte
    ld a, [de]
    ld c, a
    ld b, 8
.bit
    ld a, c
    add a
    ld c, a
    ld a, 0
    jr nc, .cell
    inc a
.cell
    ld [hl], a
    REPT 4
        inc h
    ENDR
    ld [hl], a
    REPT 4
        dec h
    ENDR
    inc hl
    dec b
    jr nz, .bit
    inc e
    ld a, e
    and 1
    jr nz, .byte
    ld b, 16
.margin
    inc hl
    dec b
    jr nz, .margin
    ld a, e
    cp RECORD_BYTES
    jr nz, .byte
    put rBGP, %11100100
    ldh [rWY], a ; off the screen, in case the window cannot be switched off
    put rLCDC, LCD_ON
    pause 52

; Each half of a byte is a letter from `a` to `p`, so that it survives being printed as text. Waiting by the
; clock also suits an emulator with no serial port.
    ld hl, wRecord
.send
    ld a, [hl]
    ld c, "a" - 1
.sixteens
    inc c
    sub 16
    jr nc, .sixteens
    add "a" + 16
    ld d, a
    REPT 2
        ld a, c
        ldh [rSB], a
        put rSC, $81
        pause 2
        ld c, d
    ENDR
    inc l
    ld a, l
    cp RECORD_BYTES
    jr nz, .send
    put rSB, "\n"
    put rSC, $81
    pause 2

; L is a byte's place in the record, and C is the byte.
    ld l, 0
.break
    ld c, [hl]
    ld b, b
    inc l
    ld a, l
    cp RECORD_BYTES
    jr nz, .break
.forever
    jr .forever
