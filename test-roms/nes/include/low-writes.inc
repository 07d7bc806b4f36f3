; Writes below $8000, where most mappers have no register. It needs banks.inc.

; low_writes BYTE: to places in $4020-$7FFF, even and odd. NINA-001's registers are left out.
MACRO low_writes
    lda #\1
    sta $4020 :: sta $4100 :: sta $4101
    sta $5000 :: sta $5001 :: sta $5FFF :: sta $6000 :: sta $6001 :: sta $7FF0
ENDM
