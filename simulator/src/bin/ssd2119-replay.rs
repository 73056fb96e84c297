//! Draws a bus trace, and prints what the SSD2119 model has against it.

use ssd2119_simulator::Trace;
use std::{
    env,
    error::Error,
    fs,
    io::{self, Write},
    path::Path,
    process::ExitCode,
};

const USAGE: &str = "\
Usage: ssd2119-replay IN.trace OUT.png

Plays a bus trace into a model of the SSD2119, saves the glass with the flex at
the bottom, and prints faults and warnings with their lines. A file may have any
length; a pipe or device may give up to 256 MiB.

Exit status: 0 no faults, 1 faults, 2 a file could not be read or written.";

const FAULTS: u8 = 1;
const TROUBLE: u8 = 2;

fn main() -> ExitCode {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let outcome = match arguments.as_slice() {
        any if any
            .iter()
            .any(|argument| argument == "-h" || argument == "--help") =>
        {
            print(USAGE);
            Ok(ExitCode::SUCCESS)
        }
        [input, output] => replay(input.as_ref(), output.as_ref()),
        _ => Err(format!("expected a trace and a PNG file\n\n{USAGE}").into()),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::from(TROUBLE)
    })
}

fn replay(input: &Path, output: &Path) -> Result<ExitCode, Box<dyn Error>> {
    let name = input.display();
    if fs::canonicalize(output)
        .is_ok_and(|output| fs::canonicalize(input).is_ok_and(|input| input == output))
    {
        return Err(format!("the PNG would overwrite the trace {name}").into());
    }
    let model = Trace::replay_file(input).map_err(|error| match error.kind() {
        io::ErrorKind::InvalidData => format!("{name}: {error}"),
        _ => format!("cannot read {name}: {error}"),
    })?;

    let (faults, warnings) = (model.faults(), model.warnings());
    let mut findings: Vec<_> = faults
        .iter()
        .map(|fault| (fault.line, format!("fault: {fault}")))
        .collect();
    findings.extend(
        warnings
            .iter()
            .map(|warning| (warning.line, format!("warning: {warning}"))),
    );
    findings.sort_by_key(|&(line, _)| line);
    for (_, finding) in findings {
        print(&finding);
    }

    model.glass().save_png(output)?;
    Ok(if faults.is_empty() {
        ExitCode::SUCCESS
    } else {
        ExitCode::from(FAULTS)
    })
}

/// A closed pipe must not change the exit status or keep the PNG from being written.
fn print(line: &str) {
    let _ = writeln!(io::stdout(), "{line}");
}
