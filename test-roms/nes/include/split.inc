; A picture that changes part of the way down. It needs picture.inc and clock.inc.

; The cycles that `every_frame` takes after `at_nmi` would have gone on, when there are no sprites.
DEF FRAME_SET_UP EQU 44

; every_frame MASK, CONTROL, SCROLL X, SCROLL Y: what follows, up to `end_frame`, runs after each NMI.
MACRO every_frame
    at_nmi
    ldx #$FF
    txs
    lda PPUSTATUS
    set_view \1, $80 | \2, \3, \4
ENDM

MACRO end_frame
    jmp @
ENDM
