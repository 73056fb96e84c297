//! Runs a program under QEMU and collects what it reports.

use std::io::{self, Read};
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use wait_timeout::ChildExt;

use super::program::{Core, Program};

/// Far longer than any program takes, even while it is being profiled.
const TIME_LIMIT: Duration = Duration::from_secs(600);

/// One line from a program: a name of several words, and a value.
pub(super) type Record = (String, u64);

/// The instructions that run in so many SysTick ticks. With `-icount shift=0` an instruction
/// takes 1 ns, and the machines' clocks are 25 and 16 MHz.
pub(super) fn instructions(core: Core, ticks: u64) -> u64 {
    match core {
        Core::M4 => ticks * 1000 / 25,
        Core::M0 => ticks * 1000 / 16,
    }
}

/// The command that runs `program`, which then measures only what has all of `words` in its name.
pub(super) fn command(program: Program, words: &[&str]) -> Command {
    let machine = match program.core {
        Core::M4 => "-M mps2-an386 -nic none",
        Core::M0 => {
            "-M microbit -global nrf51-soc.flash-size=1048576 -global nrf51-soc.sram-size=32768"
        }
    };
    let arguments: String = words.iter().map(|word| format!(",arg={word}")).collect();
    let mut qemu = Command::new("qemu-system-arm");
    qemu.args(machine.split(' '))
        .args(["-display", "none", "-serial", "none", "-monitor", "none"])
        .args([
            "-icount",
            "shift=0",
            "-chardev",
            "stdio,id=host",
            "-semihosting-config",
        ])
        .arg(format!(
            "enable=on,target=native,chardev=host,arg=bench{arguments}"
        ))
        .arg("-kernel")
        .arg(program.elf());
    qemu
}

/// Whether this QEMU's help names an option.
pub(super) fn knows(option: &str) -> Result<bool> {
    let help = Command::new("qemu-system-arm").arg("-help").output();
    let help = help.context("cannot start qemu-system-arm")?.stdout;
    Ok(String::from_utf8_lossy(&help).contains(option))
}

/// Runs a program to its end.
pub(super) fn run(program: Program, mut qemu: Command) -> Result<Vec<Record>> {
    let mut complaints = Ok(String::new());
    let records = run_with_log(program, &mut qemu, |log| {
        complaints = io::read_to_string(log)
    });
    records.with_context(|| format!("QEMU's own output: {:?}", complaints.unwrap_or_default()))
}

/// The same, while `read_log` reads what QEMU itself prints.
pub(super) fn run_with_log(
    program: Program,
    qemu: &mut Command,
    read_log: impl FnOnce(&mut dyn Read) + Send,
) -> Result<Vec<Record>> {
    qemu.stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = qemu.spawn().context("cannot start qemu-system-arm")?;
    let (output, mut log) = child
        .stdout
        .take()
        .zip(child.stderr.take())
        .expect("both are piped");
    let (ending, output) = thread::scope(|scope| {
        scope.spawn(move || read_log(&mut log));
        let output = scope.spawn(|| io::read_to_string(output));
        (
            wait(&mut child),
            output.join().expect("reading does not panic"),
        )
    });
    let output = output?;
    let last_line = output.lines().last().unwrap_or("nothing");
    ending.with_context(|| format!("{program} failed after reporting {last_line}"))?;
    output.lines().map(parse).collect()
}

fn wait(qemu: &mut Child) -> Result<()> {
    let Some(status) = qemu.wait_timeout(TIME_LIMIT)? else {
        qemu.kill()?;
        qemu.wait()?;
        bail!("still running after {TIME_LIMIT:?}");
    };
    ensure!(
        status.success(),
        "a panic, a fault or a stack overflow ({status})"
    );
    Ok(())
}

fn parse(line: &str) -> Result<Record> {
    let record = line
        .rsplit_once(' ')
        .and_then(|(name, value)| Some((name.to_owned(), u64::from_str_radix(value, 16).ok()?)));
    record.with_context(|| format!("the program printed {line:?}, which is no report"))
}
