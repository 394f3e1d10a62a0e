//! The commands and their flags. Scripts rely on these: add to them, and never change or drop one.

use crate::catalog::{EXAMPLES, hardness};
use crate::design::read_word;
use crate::export::drawing::Subject;
use crate::rating::Method;
use crate::sizing::{Goal, ashby};
use crate::units::{System, Word, words};
use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Arg, Args, CommandFactory, Parser, Subcommand};
use std::ffi::OsStr;
use std::marker::PhantomData;
use std::path::PathBuf;

const AFTER_HELP: &str = "\
Examples:
  gearwright                                   start the wizard
  gearwright new Mixer --units si              start a named design, in SI
  gearwright new --example wood-chipper        look around a finished design
  gearwright duty.yaml                         open a design file in the wizard
  gearwright read '3 hp, 1750 rpm, 4:1'        make a design file of some figures
  gearwright resume                            go on with the latest session
  gearwright rate Mixer --format json          rate a session or a design file
  gearwright rate Mixer --method iso --brief   the same by ISO 6336, on one screen
  gearwright search duty.yaml --minimize mass  find the lightest pair
  gearwright search Mixer --free --practical   find designs to order
  gearwright compare Mixer Mixer2              set designs side by side
  gearwright report Mixer -o mixer.html        write the calculation
  gearwright sheet Mixer -o shop.html          write the one-page shop sheet
  gearwright draw Mixer -o mixer.dxf           write the tooth outlines
  gearwright draw Mixer --stage 2 -o slow.dxf  the same for one stage of a reducer
  gearwright draw Mixer -o mixer.step          write solids: .step, .stl or .3mf

In the wizard, list the job's figures in the first field, such as
  20 hp from 1750 to 85 rpm for a mixer, in line and helical
  0.4 N m at 600 rpm, 5:1, planetary, PETG
Type : for every command, and ? for help.

Exit status: 0 done (and the design passes), 1 it fails a check, 2 bad input.
Sessions are kept in $GEARWRIGHT_HOME, or else in gearwright's config directory.";

words! {
    Format { Text = "text", Json = "json" }
}
words! {
    MaterialOwner { Pinion = "pinion", Gear = "gear", Sun = "sun", Planet = "planet", Ring = "ring" }
}

words! {
    MaterialOrder { Name = "name", Hardness = "hardness", Sat = "sat", Sac = "sac" }
}

/// Reads a choice as a design file does, and still lists the choices for the help and the completions.
#[derive(Clone)]
struct WordParser<W>(PhantomData<W>);

impl<W: Word + Send + Sync> TypedValueParser for WordParser<W> {
    type Value = W;

    fn parse_ref(
        &self,
        command: &clap::Command,
        argument: Option<&Arg>,
        typed: &OsStr,
    ) -> Result<W, clap::Error> {
        let read = |typed: &str| W::from_word(read_word(typed, W::WORDS)?).ok_or(String::new());
        read.parse_ref(command, argument, typed)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(W::WORDS.iter().map(PossibleValue::new)))
    }
}

fn word<W>() -> WordParser<W> {
    WordParser(PhantomData)
}

/// A terminal wizard that designs and rates spur and helical gears, rings, racks, planetary sets and reducers
#[derive(Parser)]
#[command(name = "gearwright", version, after_help = AFTER_HELP)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// A design file or a session to open, as `resume` does
    pub design: Option<PathBuf>,
    /// Print only ASCII, as happens anyway in a locale that is not UTF-8
    #[arg(long, global = true)]
    pub ascii: bool,
}

#[derive(Args)]
pub struct View {
    /// The units to show results in
    #[arg(long, value_parser = word::<System>())]
    pub units: Option<System>,
    /// Whose method to rate by
    #[arg(long, value_parser = word::<Method>())]
    pub method: Option<Method>,
}

#[derive(Args)]
pub struct Input {
    /// A session's name, a design file's path, or - for standard input
    pub design: PathBuf,
    #[command(flatten)]
    pub view: View,
    /// One stage of a train, counted from the input
    #[arg(long, value_name = "N")]
    pub stage: Option<usize>,
}

#[derive(Args, Clone, Copy)]
pub struct Printing {
    /// Text for people, or JSON for programs
    #[arg(long, value_parser = word::<Format>(), default_value = "text")]
    pub format: Format,
}

#[derive(Args)]
pub struct Materials {
    /// A design to rate each material in
    pub design: Option<PathBuf>,
    /// One stage of a train, counted from the input
    #[arg(long, value_name = "N", requires = "design")]
    pub stage: Option<usize>,
    #[command(flatten)]
    pub view: View,
    #[command(flatten)]
    pub printing: Printing,
    /// Keep the rows with these words, as 4140, bronze or carb
    #[arg(
        long,
        value_name = "WORDS",
        default_value = "",
        hide_default_value = true
    )]
    pub filter: String,
    /// Order the rows by this, rising
    #[arg(long, value_parser = word::<MaterialOrder>(), conflicts_with = "ashby")]
    pub sort: Option<MaterialOrder>,
    /// Whose material to vary; both members' if they are alike and this is left out, else the pinion's. A set's is its sun's
    #[arg(long, value_parser = word::<MaterialOwner>())]
    pub member: Option<MaterialOwner>,
    /// Rank by strength over density, after Ashby
    #[arg(long)]
    pub ashby: bool,
    /// What Ashby's ranking is for
    #[arg(long, value_parser = word::<ashby::Aim>(), default_value = "mass", requires = "ashby")]
    pub minimize: ashby::Aim,
    /// Keep one family, as steel, iron, bronze or titanium
    #[arg(long, default_value = "", hide_default_value = true)]
    pub family: String,
    /// Keep the rows of at least this hardness, as 300 HB or 50 HRC
    #[arg(long, value_name = "HARDNESS", value_parser = hardness::read)]
    pub min_hardness: Option<f64>,
    /// Keep the rows of at least this elongation
    #[arg(long, value_name = "PERCENT", value_parser = ashby::read_elongation)]
    pub min_elongation: Option<f64>,
}

#[derive(Args)]
pub struct Draw {
    #[command(flatten)]
    pub input: Input,
    /// The file to write: outlines as .dxf or .svg, or solids as .stl, .3mf or .step
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    /// What to draw; `pair` is all the gears in mesh, of a planetary set too
    #[arg(long, value_parser = word::<Subject>(), default_value = "pair")]
    pub member: Subject,
    /// A bore's diameter, as 0.5in or 20mm; in a whole planetary set, the sun's
    #[arg(long, value_name = "LENGTH")]
    pub bore: Option<String>,
    /// The gear's bore, where it differs, or the planets'
    #[arg(long, value_name = "LENGTH")]
    pub gear_bore: Option<String>,
    /// The width of the cut, as 0.2mm; every outline moves half of it into the waste
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pub kerf: Option<String>,
    /// Move every outline this far into the part, for a printer that lays it on thick
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pub inset: Option<String>,
}

#[derive(Args)]
pub struct Identify {
    /// The count of teeth
    #[arg(long, value_name = "COUNT")]
    pub teeth: String,
    /// The outside diameter, as 44mm or 1.75in
    #[arg(long, value_name = "LENGTH")]
    pub outside: String,
    /// A span over some teeth, as 3=15.3mm; give two if you can
    #[arg(long, value_name = "COUNT=LENGTH")]
    pub span: Vec<String>,
    /// The angle to the axis of the marks that inked tips leave on paper; 0 for straight teeth
    #[arg(long, value_name = "DEG")]
    pub tip_helix: Option<String>,
    /// The teeth of the external gear that it runs with
    #[arg(long, value_name = "COUNT", requires = "centers")]
    pub mate: Option<String>,
    /// The distance between the two gears' shafts
    #[arg(long, alias = "centres", value_name = "LENGTH", requires = "mate")]
    pub centers: Option<String>,
    /// The units of bare numbers and of the results
    #[arg(long, value_parser = word::<System>())]
    pub units: Option<System>,
    #[command(flatten)]
    pub printing: Printing,
}

#[derive(Subcommand)]
pub enum Command {
    /// Start a design in the wizard
    New {
        /// The session's name; it must not be taken
        name: Option<String>,
        #[command(flatten)]
        view: View,
        /// Start from an example
        #[arg(long, value_name = "NAME", value_parser = EXAMPLES.map(|(name, _)| name), ignore_case = true)]
        example: Option<String>,
    },
    /// Go on in the wizard where a session was left
    Resume {
        /// A session's name, or a design file to work on a copy of; the latest session if left out
        design: Option<PathBuf>,
    },
    /// List the saved sessions
    List,
    /// Read a list of figures or a pasted table as the wizard does, and print the design file
    Read {
        /// The figures, as in "3 hp, 1750 rpm in, 460 rpm out", or - for standard input
        #[arg(required = true, allow_negative_numbers = true)]
        text: Vec<String>,
        #[command(flatten)]
        view: View,
        #[command(flatten)]
        format: Printing,
    },
    /// Print a design's worksheet
    Rate {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        format: Printing,
        /// Add each step's formula, numbers and source to the text
        #[arg(long)]
        working: bool,
        /// Cut the text to one screen: the verdict, gears, factors and warnings
        #[arg(long, conflicts_with = "working")]
        brief: bool,
    },
    /// Find the best designs; what the design leaves out is free
    Search {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        format: Printing,
        /// What the first design is best at
        #[arg(long, value_parser = word::<Goal>(), default_value = "center-distance")]
        minimize: Goal,
        /// Free the design's own pitch, teeth, pressure angle, face and material too
        #[arg(long)]
        free: bool,
        /// List only a few designs that a shop would be glad to make, each with its reason
        #[arg(long)]
        practical: bool,
    },
    /// List the pitches and teeth that fit a design's centre distance
    Fit {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        format: Printing,
    },
    /// Set designs side by side, or one design in every method
    Compare {
        #[command(flatten)]
        input: Input,
        /// Up to three more designs
        #[arg(value_name = "OTHER", num_args = 0..=3)]
        others: Vec<PathBuf>,
        #[command(flatten)]
        format: Printing,
    },
    /// List the materials, with the safety factors that each would give
    Materials(Materials),
    /// Find what a measured gear is
    Identify(Identify),
    /// Write the calculation, to hand in or file
    Report {
        #[command(flatten)]
        input: Input,
        /// The file to write: .html, .md or .csv
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
    /// Write the one-page sheet for the shop
    Sheet {
        #[command(flatten)]
        input: Input,
        /// The file to write: .html or .md
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
    /// Write the true tooth outlines, or solids for a slicer or CAD
    Draw(Draw),
    /// Show or set the units and method that new designs start with
    Defaults {
        #[command(flatten)]
        view: View,
    },
    /// Print a shell's completion script
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the man page
    Man,
}

/// One page for the whole program, since one file is all that a user without root will install.
pub fn man_page() -> std::io::Result<String> {
    let mut command = Arguments::command().disable_help_subcommand(true);
    command.build();
    let mut page = Vec::new();
    let man = clap_mangen::Man::new(command.clone());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_options_section(&mut page)?;
    for subcommand in command.get_subcommands() {
        let mut part = Vec::new();
        let man = clap_mangen::Man::new(subcommand.clone());
        man.render_synopsis_section(&mut part)?;
        man.render_description_section(&mut part)?;
        man.render_options_section(&mut part)?;
        let heading = format!(".SH {}", subcommand.get_name().to_uppercase());
        let part = String::from_utf8_lossy(&part).replace(".SH SYNOPSIS", &heading);
        page.extend(
            part.replace(".SH DESCRIPTION", ".PP")
                .replace(".SH OPTIONS", ".PP")
                .bytes(),
        );
    }
    Ok(format!(
        "{}.SH EXAMPLES\n.nf\n{}\n.fi\n",
        String::from_utf8_lossy(&page),
        AFTER_HELP.trim_start_matches("Examples:\n")
    ))
}
