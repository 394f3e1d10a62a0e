//! The figures of `docs/speed.md`. Run with `cargo bench`.

mod inside;
mod outside;

use std::time::Instant;

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

fn seconds(job: impl FnOnce()) -> f64 {
    let start = Instant::now();
    job();
    start.elapsed().as_secs_f64()
}

/// The value that `share` of the samples are at or under.
fn quantile(samples: &[f64], share: f64) -> f64 {
    let mut sorted = samples.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[((sorted.len() - 1) as f64 * share).round() as usize]
}

fn three_figures(number: f64) -> String {
    let decimals = (2.0 - number.log10().floor()).max(0.0) as usize;
    format!("{number:.decimals$}")
}

/// A peer's seconds for one rating and for starting up, from the command in `PEER_COMMAND`.
fn peer() -> Outcome<Option<(f64, f64)>> {
    let Ok(command) = std::env::var("PEER_COMMAND") else {
        return Ok(None);
    };
    let printed = std::process::Command::new("sh")
        .args(["-c", &command])
        .output()?
        .stdout;
    let figures: serde_json::Value = serde_json::from_slice(&printed)?;
    let figure = |key: &str| {
        figures[key]
            .as_f64()
            .ok_or(format!("the peer gave no {key}"))
    };
    Ok(Some((
        1.0 / figure("ratings_per_second")?,
        figure("start_seconds")?,
    )))
}

/// A shared machine can change speed twofold from one second to the next. So each job is timed many times, in turn with the
/// peer, and the same quantiles of the two are set against each other.
/// Only the jobs whose names have `word` in them are timed.
fn against_the_peer(word: &str) -> Outcome<()> {
    const ROUNDS: usize = 21;
    type Job = Box<dyn Fn() -> Outcome<f64>>;
    let process = |command: &'static str, design: &'static str, runs| -> Job {
        Box::new(move || outside::process(command, design, runs))
    };
    let mut jobs: Vec<(String, Job)> = vec![
        (
            "one spur rating".into(),
            Box::new(|| Ok(inside::rating("mott", 0.0))),
        ),
        (
            "one helical rating".into(),
            Box::new(|| Ok(inside::rating("mott", 15.0))),
        ),
        (
            "one rating by ISO".into(),
            Box::new(|| Ok(inside::rating("iso", 0.0))),
        ),
        ("rate".into(), process("rate", outside::DUTIES[0].1, 15)),
    ];
    jobs.extend(
        outside::DUTIES
            .map(|(name, duty)| (format!("search, {name}"), process("search", duty, 15))),
    );
    jobs.extend(
        outside::WORST.map(|(name, command, design)| (name.into(), process(command, design, 1))),
    );
    jobs.extend(outside::SETS.map(|(name, design)| (name.into(), process("search", design, 1))));
    for extension in ["stl", "3mf", "step"] {
        jobs.push((
            format!("draw, helical pair of 100 teeth, {extension}"),
            Box::new(move || outside::solids(extension)),
        ));
    }
    for steps in [5, 50] {
        for command in ["rate", "search"] {
            let design = outside::hopeless_train(steps);
            jobs.push((
                format!("{command}, hopeless train, {steps} steps"),
                Box::new(move || outside::process(command, &design, 1)),
            ));
        }
        let design = outside::hopeless_train(steps);
        jobs.push((
            format!("slowest key, hopeless train, {steps} steps"),
            Box::new(move || inside::slowest_key(&design)),
        ));
    }

    jobs.retain(|(name, _)| name.contains(word));
    let (mut ours, mut theirs) = (vec![Vec::new(); jobs.len()], Vec::new());
    for _ in 0..ROUNDS {
        theirs.extend(peer()?);
        for ((_, job), times) in jobs.iter().zip(&mut ours) {
            times.push(job()?);
        }
    }
    let quartiles = |times: &[f64]| [0.25, 0.5, 0.75].map(|share| quantile(times, share));
    let (ratings, starts): (Vec<f64>, Vec<f64>) = theirs.into_iter().unzip();
    println!("Quartiles of {ROUNDS} rounds, in ms, and in the peer's ratings:");
    let of_peer = [
        ("the peer's rating".to_owned(), &ratings),
        ("the peer's start".to_owned(), &starts),
    ];
    for (name, times) in of_peer
        .into_iter()
        .filter(|(_, times)| !times.is_empty())
        .chain(jobs.into_iter().map(|job| job.0).zip(&ours))
    {
        let figures = |unit: [f64; 3]| {
            [0, 1, 2]
                .map(|place| three_figures(quartiles(times)[place] / unit[place]))
                .join(" ")
        };
        let in_ratings = if ratings.is_empty() {
            String::new()
        } else {
            figures(quartiles(&ratings))
        };
        println!("{name:40} {:28} {in_ratings}", figures([1e-3; 3]));
    }
    Ok(())
}

fn main() -> Outcome<()> {
    // `cargo bench -- rating`, `-- keys`, `-- planetary` or `-- ISO` times one thing alone, as a profiler needs.
    if std::env::args().any(|argument| argument == "rating") {
        println!("one rating: {:.2} µs", inside::rating("mott", 0.0) * 1e6);
        return Ok(());
    }
    if std::env::args().any(|argument| argument == "keys") {
        return keys();
    }
    for word in ["planetary", "ISO"] {
        if std::env::args().any(|argument| argument == word) {
            return against_the_peer(word);
        }
    }
    against_the_peer("")?;
    for (name, command, design) in outside::WORST {
        let (memory, printed) = outside::footprint(command, design)?;
        println!("{name}: {memory:.1} MB, {} kB printed", printed / 1000);
    }
    println!(
        "Ctrl-T then Ctrl-C: gone in {:.1} ms",
        outside::quit_during_search()? * 1e3
    );
    keys()?;
    outside::idle_and_memory()?;
    for count in [10, 1000, 4000] {
        let (first_frame, listed) = outside::home(count)?;
        println!(
            "{count} sessions: first frame {:.1} ms, all read and rated {:.0} ms",
            first_frame * 1e3,
            listed * 1e3
        );
    }
    Ok(())
}

fn keys() -> Outcome<()> {
    for script in [inside::WALK, inside::SENTENCE] {
        let (times, _) = inside::keys(script, 140, 40)?;
        let [median, most, worst] = [0.5, 0.95, 1.0].map(|share| quantile(&times, share) * 1e3);
        println!(
            "key to frame at 140x40: median {median:.2} ms, 95 % {most:.2} ms, worst {worst:.2} ms, of {} keys",
            times.len()
        );
    }
    for steps in [5, 50] {
        let slowest = inside::slowest_key(&outside::hopeless_train(steps))? * 1e3;
        println!("slowest key in a hopeless train of {steps} steps: {slowest:.1} ms");
    }
    let (_, bytes) = inside::keys(inside::WALK, 80, 24)?;
    println!(
        "sent for a key at 80x24: median {} B, worst {} B",
        quantile(&bytes, 0.5),
        quantile(&bytes, 1.0)
    );
    Ok(())
}
