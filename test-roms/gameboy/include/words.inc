; sum PAIR, HL, ADDEND, FLAGS_BEFORE, FLAGS_AFTER: ADD HL,PAIR.
MACRO sum
    set_af 0, \4
    ld hl, \2
    ld \1, \3
    add hl, \1
    ld sp, STACK_TOP
    expect_flags \5, "ADD HL,\1 of \2 and \3"
    expect_word hl, (\2 + \3) & $FFFF, "HL after ADD HL,\1 of \2 and \3"
ENDM
