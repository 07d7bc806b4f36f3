; OAM, through its port and through DMA.

; expect_oam ADDRESS, BYTE, "when"
MACRO expect_oam
    store OAMADDR, \1
    lda OAMDATA
    expect \2, "OAM byte \1 ", \3
ENDM

; number_page ADDRESS, FIRST: each byte is its offset ORed with that. Uses A and X.
MACRO number_page
    ldx #0
:   txa
    ora #\2
    sta \1,x
    inx
    bne :-
ENDM

; copy_page PAGE, OAM ADDRESS
MACRO copy_page
    store OAMADDR, \2
    store OAMDMA, \1
ENDM
