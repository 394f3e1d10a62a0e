//! Lists of designs as JSON. Each row of a listing is an offer: some changes to a base design.

use super::designs::design_file;
use super::ratings::whole;
use super::values::{Framed, Results, verdict};
use crate::design::Design;
use crate::sizing::{Outcome, solve};
use crate::worksheet::listings::{ListRow, Listing};
use crate::worksheet::{Answer, Worksheet};
use serde::{Serialize, Serializer};
use serde_json::{Value, json};

/// Each offer as a design of its own, with its rating. One worksheet at a time is in memory.
struct Designs<'a> {
    base: &'a Design,
    listing: &'a Listing,
}

impl Serialize for Designs<'_> {
    fn serialize<W: Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
        let offers = self.listing.rows.iter();
        if self.base.is_planetary() {
            return writer.collect_seq(offers.filter_map(|offer| offered_whole(self.base, offer)));
        }
        writer.collect_seq(offers.filter_map(|offer| offered_pair(self.base, offer)))
    }
}

/// `None` if it cannot be solved.
fn offered_pair(base: &Design, offer: &ListRow) -> Option<Framed<Worksheet>> {
    let changed = base.with(&offer.changes);
    let sheet = Worksheet::new(&changed, solve(&changed).ok()?);
    let is_hunting = sheet
        .gears()
        .meshed
        .is_some_and(|meshed| meshed.pair.is_hunting());
    let mut before = json!({
        "design": design_file(&changed),
        "verdict": verdict(sheet.solved.passes()),
        "rated": sheet.rated().is_some(),
        "hunting": is_hunting,
    });
    if !offer.caption.is_empty() {
        before["reason"] = json!(offer.caption);
    }
    Some(Framed {
        before,
        results: Results(sheet),
        after: json!({}),
    })
}

/// `None` if it cannot be solved.
fn offered_whole(base: &Design, offer: &ListRow) -> Option<Value> {
    let changed = base.with(&offer.changes);
    let answer = Answer::of(&changed).ok()?;
    let mut entry = whole(&answer);
    entry["design"] = design_file(&changed);
    if !offer.caption.is_empty() {
        entry["reason"] = json!(offer.caption);
    }
    Some(entry)
}

pub fn search<'a>(base: &'a Design, listing: &'a Listing, outcome: &Outcome) -> impl Serialize {
    #[derive(Serialize)]
    struct Search<'a> {
        candidates: u64,
        designs: Designs<'a>,
        #[serde(skip_serializing_if = "Option::is_none")]
        obstacle: Option<&'a String>,
    }
    let obstacle = match outcome.obstacle {
        Some(_) => listing.notes.first(),
        None => None,
    };
    Search {
        candidates: outcome.candidates,
        designs: Designs { base, listing },
        obstacle,
    }
}

pub fn trains(base: &Design, listing: &Listing, candidates: u64) -> impl Serialize {
    let designs: Vec<Value> = listing
        .rows
        .iter()
        .filter_map(|offer| offered_whole(base, offer))
        .collect();
    let mut result = json!({"candidates": candidates, "designs": designs});
    if listing.rows.is_empty() {
        result["obstacle"] = json!(listing.notes.first());
    }
    result
}

pub fn fits<'a>(base: &'a Design, listing: &'a Listing) -> impl Serialize {
    #[derive(Serialize)]
    struct Fits<'a> {
        designs: Designs<'a>,
        more: usize,
    }
    Fits {
        designs: Designs { base, listing },
        more: listing.unlisted,
    }
}

pub fn identified<'a>(base: &'a Design, listing: &'a Listing) -> impl Serialize {
    #[derive(Serialize)]
    struct Identified<'a> {
        candidates: Designs<'a>,
        notes: &'a [String],
    }
    Identified {
        candidates: Designs { base, listing },
        notes: &listing.notes,
    }
}
