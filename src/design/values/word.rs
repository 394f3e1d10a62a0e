//! A choice from a list, or a machine from the tables, in the words that people use for it.

use crate::catalog::{SERVICE, Shock, machine_phrases};
use crate::design::Field;
use crate::units::{Word, text};

/// Other words for a choice, folded.
const SYNONYMS: [(&str, &str); 28] = [
    ("ring", "internal"),
    ("ringgear", "internal"),
    ("annulus", "internal"),
    ("cw", "clockwise"),
    ("ccw", "anticlockwise"),
    ("counterclockwise", "anticlockwise"),
    ("rh", "right"),
    ("lh", "left"),
    ("righthand", "right"),
    ("lefthand", "left"),
    ("metric", "si"),
    ("imperial", "us"),
    ("centredistance", "center-distance"),
    ("inch", "us"),
    ("through", "through-hardened"),
    ("flamehardened", "flame"),
    ("inductionhardened", "induction"),
    ("carburised", "carburized"),
    ("casehardened", "carburized"),
    ("carburizedandhardened", "carburized"),
    ("carburizedandcasehardened", "carburized"),
    ("quenchedandtempered", "through-hardened"),
    ("medium", "moderate"),
    ("milled", "cut"),
    ("shaped", "hobbed"),
    ("opengearing", "open"),
    ("commercialenclosed", "commercial"),
    ("precisionenclosed", "precision"),
];

fn find_word(written: &str, words: impl IntoIterator<Item = &'static str>) -> Option<&'static str> {
    let folded = text::fold(written);
    let folded = folded.strip_suffix("shock").unwrap_or(&folded);
    let meant = SYNONYMS
        .iter()
        .find(|(other, _)| *other == folded)
        .map(|(_, word)| *word);
    let is_meant = |word: &&str| {
        let word_folded = text::fold(word);
        word_folded == folded
            || folded.strip_suffix('s') == Some(&word_folded)
            || meant == Some(word)
    };
    words.into_iter().find(is_meant)
}

pub fn read_word(written: &str, words: &'static [&'static str]) -> Result<&'static str, String> {
    find_word(written, words.iter().copied()).ok_or_else(|| {
        let hint = text::did_you_mean(written, words);
        format!(
            "`{}` is not one of {}{hint}",
            text::excerpt(written),
            text::list(words, "or")
        )
    })
}

pub fn machine(field: Field, written: &str) -> Result<&'static str, String> {
    let (shocks, machines): (_, Vec<&str>) = match field {
        Field::Driver => (
            &Shock::WORDS[..3],
            SERVICE.drivers.iter().map(|row| row.0.as_str()).collect(),
        ),
        _ => (Shock::WORDS, SERVICE.driven().map(|row| row.0).collect()),
    };
    let known = || shocks.iter().chain(&machines).copied();
    let named = machine_phrases(written);
    // `heavy` alone is a shock class, but `not heavy` is not.
    let by_ending = || {
        named
            .iter()
            .find_map(|phrase| find_word(phrase, machines.iter().copied()))
    };
    find_word(written, known())
        .or_else(by_ending)
        .ok_or_else(|| {
            // Machines with one word in common can differ in shock, so no one of them is favoured.
            let matching = |phrase: &String| {
                known()
                    .filter(|name| text::matches(name, phrase))
                    .map(|name| format!("`{name}`"))
                    .collect()
            };
            let alike: Vec<String> = named
                .iter()
                .map(matching)
                .find(|alike: &Vec<String>| !alike.is_empty())
                .unwrap_or_default();
            let hint = match alike.len() {
                1..=5 => format!("; did you mean {}?", text::list(&alike, "or")),
                _ => text::did_you_mean(written, known()),
            };
            let otherwise = format!(". Give its shock instead: {}", text::list(shocks, "or"));
            format!(
                "`{}` is not a machine in the table{}",
                text::excerpt(written),
                if hint.is_empty() { &otherwise } else { &hint }
            )
        })
}
