import { docBoySource, GB_CTR, onEveryGameBoy, panDocs } from './sources.js';

/** Evidence: Mooneye's tests of the mappers. */
function mapperTests(...tests: string[]): string[] {
  return tests.map((test) => `shootout/mooneye/emulator-only/${test}.gb`);
}

export const CARTRIDGE_RULES = onEveryGameBoy([
  {
    id: 'cartridge.header',
    title: 'The header describes the board',
    statement:
      "`$0147` names the mapper and says whether there is RAM, a battery or a clock. `$0148` and `$0149` give the sizes of ROM and RAM, and `$014D` is a checksum of `$0134`-`$014C`. The console's hardware reads none of this; only the boot ROM checks the checksum.",
    sources: [panDocs('The_Cartridge_Header')],
    evidence: [],
  },
  {
    id: 'cartridge.rom-only',
    title: 'A cartridge with no mapper',
    statement:
      '32 KiB of ROM appear at `$0000`-`$7FFF`, and writes there do nothing. Up to 8 KiB of RAM may be at `$A000`, with no need to enable it.',
    sources: [panDocs('nombc')],
    evidence: [],
  },
  {
    id: 'cartridge.bank-mask',
    title: 'Bank numbers wrap at the size of the chip',
    statement:
      "A mapper's upper address lines go nowhere on a smaller ROM or RAM, so a bank number counts modulo the number of banks.",
    sources: [panDocs('MBC1')],
    evidence: mapperTests('*/rom_{512kb,1Mb,4Mb,8Mb}', 'mbc1/ram_64kb'),
  },
  {
    id: 'cartridge.ram-enable',
    title: 'Cartridge RAM must be enabled',
    statement:
      'A mapper keeps its RAM disabled until `$0A` is written to `$0000`; MBC1, MBC2 and MBC3 look only at the low four bits. Disabled RAM ignores writes and usually reads `$FF`.',
    sources: [panDocs('MBC1'), panDocs('MBC2'), panDocs('MBC3')],
    evidence: [...mapperTests('*/bits_ramg'), 'shootout/cpp/ramg-mbc3-test.gb'],
  },
  {
    id: 'mbc1.rom-bank',
    title: 'MBC1 turns bank 0 into bank 1',
    statement:
      '`$2000` takes the low five bits of the bank at `$4000`, and `$4000` two more. If the five bits are all 0 they become 1, before any masking, so banks `$20`, `$40` and `$60` give `$21`, `$41` and `$61`.',
    sources: [panDocs('MBC1')],
    evidence: mapperTests('mbc1/bits_bank*', 'mbc1/rom_*'),
  },
  {
    id: 'mbc1.mode',
    title: "MBC1's mode applies the upper bits everywhere",
    statement:
      'In mode 0, `$0000`-`$3FFF` and cartridge RAM are fixed at bank 0. Writing 1 to `$6000` makes the two-bit register choose the RAM bank too, and the upper bits of the ROM bank at `$0000`.',
    sources: [panDocs('MBC1')],
    evidence: mapperTests('mbc1/bits_mode', 'mbc1/ram_256kb', 'mbc1/rom_{8,16}Mb'),
  },
  {
    id: 'mbc1.multicart',
    title: 'An MBC1 multicart shifts the upper bits down',
    statement:
      'A 1 MiB multicart leaves bit 4 of the five-bit register unconnected, and the two-bit register gives bits 4 and 5 of the bank. It is known by a second header in bank `$10`.',
    sources: [panDocs('MBC1')],
    evidence: mapperTests('mbc1/multicart_*'),
  },
  {
    id: 'mbc2.registers',
    title: "Address bit 8 chooses MBC2's register",
    statement:
      'A write to `$0000`-`$3FFF` sets the four-bit ROM bank if address bit 8 is set, with 0 giving 1, and otherwise enables or disables RAM.',
    sources: [panDocs('MBC2')],
    evidence: mapperTests('mbc2/bits_*'),
  },
  {
    id: 'mbc2.ram',
    title: 'MBC2 holds 512 half-bytes',
    statement:
      'MBC2 has 512 four-bit cells of its own, repeated throughout `$A000`-`$BFFF`. Nothing drives the upper four bits, which usually read 1.',
    sources: [panDocs('MBC2')],
    evidence: mapperTests('mbc2/ram'),
  },
  {
    id: 'mbc3.banks',
    title: 'MBC3 has seven ROM bank bits, and a clock among its RAM banks',
    statement:
      '`$2000` takes a seven-bit ROM bank, with 0 giving 1. `$4000` chooses RAM bank 0 to 3, or with 8 to 12 a register of the clock. The MBC30 has twice the banks of each kind.',
    sources: [panDocs('MBC3')],
    evidence: ['shootout/cpp/rtc-invalid-banks-test.gb'],
  },
  {
    id: 'mbc3.rtc.latch',
    title: 'The clock is read through a latch',
    statement:
      "A program reads a copy of the clock's counters, taken when it last wrote the latch register at `$6000` (by custom 0 and then 1). The counters run on behind the copy. Pan Docs and DocBoy need bit 0 to rise. In the model any write latches, since `latch-rtc-test` fails otherwise.",
    sources: [panDocs('MBC3')],
    evidence: ['shootout/cpp/latch-rtc-test.gb'],
  },
  {
    id: 'mbc3.rtc.write',
    title: 'Writing the clock sets its counters',
    statement:
      'Seconds and minutes have six bits, hours five, and days nine, the top one beside the halt and carry flags. Writing the seconds also restarts the current second.',
    sources: [panDocs('MBC3')],
    evidence: ['shootout/ax6/rtc3test-[23].gb'],
  },
  {
    id: 'mbc3.rtc.count',
    title: 'The clock carries at 60, 60, 24 and 512',
    statement:
      'Unless it is halted, the clock counts seconds, minutes, hours and days, and sets a lasting carry flag after day 511. A counter set beyond its limit runs on until its bits wrap, and carries nothing.',
    sources: [panDocs('MBC3')],
    evidence: ['shootout/ax6/rtc3test-*.gb'],
  },
  {
    id: 'mbc5.banks',
    title: 'MBC5 has nine ROM bank bits, and 0 means 0',
    statement:
      '`$2000` takes the low eight bits of the ROM bank and `$3000` the ninth; bank 0 can be mapped at `$4000`. `$4000` takes a four-bit RAM bank, whose top bit drives the motor on a rumble board. Only `$0A` exactly enables RAM. Pan Docs has only the low four bits compared; the Complete Technical Reference has all eight.',
    sources: [panDocs('MBC5'), GB_CTR],
    evidence: mapperTests('mbc5/*'),
  },
  {
    id: 'mbc7.registers',
    title: 'MBC7 has registers in place of RAM',
    statement:
      'After `$0A` is written to `$0000` and `$40` to `$4000`, bits 4 to 7 of an address in `$A000`-`$AFFF` choose a register. `$55` to register 0 erases the two 16-bit readings of the accelerometer in registers 2 to 5 to `$8000`, and `$AA` to register 1 then latches them: `$81D0` when the cartridge is level. Register 6 reads 0, and 8 is the EEPROM. ROM bank 0 can be mapped at `$4000`.',
    sources: [panDocs('MBC7')],
    evidence: [
      'docboy/cgb/mbc/mbc7/mbc7_ram_disabled.gbc',
      'docboy/cgb/mbc/mbc7/mbc7_ram_secondary_disabled.gbc',
    ],
  },
  {
    id: 'mbc7.eeprom',
    title: "MBC7's EEPROM is driven pin by pin",
    statement:
      'Register 8 holds chip select in bit 7, the clock in bit 6, data in at bit 1 and data out at bit 0. A command is a 1, two bits of opcode and eight of address, taken on rising clocks. It reads, writes or erases one of 128 words or all of them, and nothing can be changed until a command has unlocked the chip.',
    sources: [panDocs('MBC7')],
    evidence: [
      'docboy/cgb/mbc/mbc7/mbc7_eeprom_ewen_wral_read.gbc',
      'docboy/cgb/mbc/mbc7/mbc7_eeprom_ewen_write_ewds_write_read.gbc',
    ],
  },
  {
    id: 'huc3.registers',
    title: 'HuC3 chooses what answers at $A000',
    statement:
      'The low nibble written to `$0000` maps RAM for reading (0) or writing too (`$A`), or the command (`$B`), response (`$C`) or semaphore (`$D`) of its clock. The semaphore reads `$01` when ready, as DocBoy expects; Pan Docs defines only bit 0.',
    sources: [panDocs('HuC3'), docBoySource('dmg/mbc/huc3')],
    evidence: ['docboy/dmg/mbc/huc3/huc3_ram_ro.gb'],
  },
  {
    id: 'huc3.commands',
    title: "HuC3's clock takes commands through a mailbox",
    statement:
      'Clearing the semaphore runs the last command. Commands 4 and 5 set the address of one of 256 nibbles, and 1 and 3 read and write it and move on. `$60` copies the minute of the day and the day to the first nibbles, `$61` sets them from there, and `$62` answers 1.',
    sources: [panDocs('HuC3')],
    evidence: ['docboy/dmg/mbc/huc3/huc3_command_3x.gb', 'docboy/dmg/mbc/huc3/huc3_command_4x.gb'],
  },
]);
