; HuC3's clock answers 1 to the command $62, without which its games do not start
; Wrong: HuC3's clock does not answer 1 to the command $62
; Stuck: HuC3's semaphore never says that its clock is ready
; Milestone: quirks
; Needs: cartridge/huc3-switch alu/logic
; Rules: huc3.commands
; Source: Pan Docs, "HuC-3"

INCLUDE "include/huc3.inc"

Main:
    commands GET_STATUS
    expect_bits $0F, 1, "the response"
    jp Done
