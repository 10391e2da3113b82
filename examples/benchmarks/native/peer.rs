use aho_corasick::{AhoCorasick, AhoCorasickBuilder, MatchKind};
use std::error::Error;
use std::time::{Duration, Instant};

const RUNS: usize = 10;

fn compile(searches: &[&str], prefilter: bool) -> AhoCorasick {
    AhoCorasickBuilder::new()
        .dfa(true)
        .match_kind(MatchKind::LeftmostLongest)
        .prefilter(prefilter)
        .build(searches)
}

fn main() -> Result<(), Box<dyn Error>> {
    let paths: Vec<_> = std::env::args_os().skip(1).collect();
    let rules = std::fs::read_to_string(&paths[0])?;
    let input = std::fs::read(&paths[1])?;
    let column = |n| -> Vec<&str> { rules.lines().filter_map(|rule| rule.split('\t').nth(n)).collect() };
    let (searches, replacements) = (column(0), column(1));

    // The prefilter helps on some inputs and hurts on others, so both forms run.
    let forms = [compile(&searches, true), compile(&searches, false)];
    let mut times: Vec<Duration> = Vec::new();
    for form in &forms {
        times.extend((0..RUNS).map(|_| {
            let clock = Instant::now();
            assert!(!form.replace_all_bytes(&input, &replacements).is_empty());
            clock.elapsed()
        }));
    }
    std::fs::write(&paths[2], forms[0].replace_all_bytes(&input, &replacements))?;
    println!("{}", times.iter().min().ok_or("no runs")?.as_secs_f64() * 1000.0);
    Ok(())
}
