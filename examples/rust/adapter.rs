//! A starter adapter, with no dependencies:
//!
//!     rustc --edition 2021 -O adapter.rs
//!     mcycle verify --suite sm83 --emulator exec:./adapter
//!
//! `Cpu` stands in for yours and knows four instructions. The protocol is in docs/adapters.md.

use std::collections::BTreeMap;
use std::io::stdin;

/// 64 KiB of plain RAM. Each call is one M-cycle, and is recorded.
struct Bus {
    memory: BTreeMap<u16, u8>,
    cycles: Vec<String>,
}

impl Bus {
    fn read(&mut self, address: u16) -> u8 {
        let value = self.memory.get(&address).copied().unwrap_or(0);
        self.cycles.push(format!(r#"[{address},{value},"read"]"#));
        value
    }

    fn write(&mut self, address: u16, value: u8) {
        self.memory.insert(address, value);
        self.cycles.push(format!(r#"[{address},{value},"write"]"#));
    }

    fn idle(&mut self) {
        self.cycles.push("null".into());
    }
}

#[rustfmt::skip]
struct Cpu { pc: u16, sp: u16, a: u8, f: u8, b: u8, c: u8, d: u8, e: u8, h: u8, l: u8, ime: bool }

impl Cpu {
    fn fetch(&mut self, bus: &mut Bus) -> u8 {
        let value = bus.read(self.pc);
        self.pc = self.pc.wrapping_add(1);
        value
    }

    fn step(&mut self, bus: &mut Bus) -> Result<(), String> {
        match self.fetch(bus) {
            0x00 => {}                                                       // NOP
            0x3E => self.a = self.fetch(bus),                                // LD A,n
            0x77 => bus.write(u16::from_be_bytes([self.h, self.l]), self.a), // LD [HL],A
            0xC3 => {
                // JP nn
                self.pc = u16::from_le_bytes([self.fetch(bus), self.fetch(bus)]);
                bus.idle();
            }
            opcode => return Err(format!("opcode ${opcode:02X} is not implemented")),
        }
        Ok(())
    }
}

/// The numbers in a key's value. mcycle writes no spaces and no key twice, so this is all the parsing needed.
fn numbers<'a>(line: &'a str, key: &str) -> impl Iterator<Item = u64> + 'a {
    let (_, rest) = line.split_once(&format!("\"{key}\":")).expect(key);
    let value = rest.split('"').next().unwrap();
    value.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok())
}

fn step(line: &str) -> Result<String, String> {
    let word = |key| numbers(line, key).next().unwrap() as u16;
    let ram: Vec<u64> = numbers(line, "ram").collect();
    let memory = ram.chunks(2).map(|cell| (cell[0] as u16, cell[1] as u8)).collect();
    let mut bus = Bus { memory, cycles: Vec::new() };
    let [a, f, b, c, d, e, h, l] = ["a", "f", "b", "c", "d", "e", "h", "l"].map(|key| word(key) as u8);
    let mut cpu = Cpu { pc: word("pc"), sp: word("sp"), a, f, b, c, d, e, h, l, ime: word("ime") == 1 };
    for _ in 0..word("steps") {
        cpu.step(&mut bus)?;
    }

    let Cpu { pc, sp, a, f, b, c, d, e, h, l, ime } = cpu;
    let ram: Vec<String> = bus.memory.iter().map(|(address, value)| format!("[{address},{value}]")).collect();
    let (ram, cycles) = (ram.join(","), bus.cycles.join(","));
    let registers = format!(r#""a":{a},"f":{f},"b":{b},"c":{c},"d":{d},"e":{e},"h":{h},"l":{l}"#);
    Ok(format!(r#""final":{{"pc":{pc},"sp":{sp},{registers},"ime":{ime},"ram":[{ram}]}},"cycles":[{cycles}]"#))
}

fn main() {
    // If your CPU only counts M-cycles, say "cycles" and reply with the count. If it does neither, say "state".
    println!(r#"{{"protocol":1,"name":"Rust starter","level":"bus"}}"#);
    for line in stdin().lines().map(Result::unwrap) {
        let id = numbers(&line, "id").next().unwrap();
        let reply = step(&line).unwrap_or_else(|error| format!(r#""error":{error:?}"#));
        println!(r#"{{"id":{id},{reply}}}"#);
    }
}
