//! Figures of the user's that make a pair look better than any chart, or than its own material, would.

use super::{Drive, Factor, Load, Rating, Shape, Strength, rate};
use crate::geometry::{Member, each};

/// An override may flatter a computed factor by this much before it is more than another reading of the chart.
const CHART_SPREAD: f64 = 1.2;
/// An allowable may be misread from its chart by this much.
const ALLOWABLE_SPREAD: f64 = 1.03;
/// A material's modulus and density lie within this share of the catalog's.
const PROPERTY_SPREAD: f64 = 0.1;

/// How a factor's value moves the safety factors, and the kindest value that any chart gives.
enum Sense {
    /// A load factor: less is kinder.
    AtLeast(f64),
    /// A strength factor: more is kinder.
    AtMost(f64),
}

/// `None` for the allowables, which are held to the material instead.
fn sense(factor: Factor, kv_divides: bool) -> Option<Sense> {
    use Factor::*;
    Some(match factor {
        Kv if kv_divides => Sense::AtMost(1.0),
        Ko | Kv | Km | Ks | Kb | Ki | Kt | Cf | Cpm => Sense::AtLeast(1.0),
        Cmc | Ce => Sense::AtLeast(0.8),
        Kr => Sense::AtLeast(0.7),
        Cpf => Sense::AtLeast(0.025),
        Cma => Sense::AtLeast(0.0036),
        Cp => Sense::AtLeast(0.0),
        // The left edges of the life charts.
        Yn => Sense::AtMost(3.41),
        Zn => Sense::AtMost(1.48),
        Yrev | Surface | Reliability => Sense::AtMost(1.0),
        Size => Sense::AtMost(1.12),
        J | Y | I | Ch => Sense::AtMost(f64::INFINITY),
        Sat | Sac => return None,
    })
}

pub struct Flattery {
    pub factor: Factor,
    pub member: Member,
    /// What the factor would be, were nothing overridden.
    pub computed: f64,
    pub is_off_the_charts: bool,
}

/// The overrides that lie past every chart, or are kinder than the computed factor by over a fifth.
pub fn flattering_overrides(drive: &Drive, rating: &Rating) -> Vec<Flattery> {
    if drive.load.overrides.all().next().is_none() {
        return Vec::new();
    }
    let plain = Drive {
        load: Load {
            overrides: Default::default(),
            ..drive.load.clone()
        },
        ..*drive
    };
    let Ok(plain) = rate(rating.method, &plain) else {
        return Vec::new();
    };
    let flattery = |(factor, member, given): (Factor, Member, f64)| {
        // A factor that the book leaves out unless it is given earns no credit.
        let computed = plain.factor(factor, member).unwrap_or(1.0);
        let (is_off_the_charts, gain) = match sense(factor, rating.method.conventions().kv_divides)?
        {
            // These two add to Km, and Ko is the user's to know.
            Sense::AtLeast(least) if matches!(factor, Factor::Cpf | Factor::Cma) => {
                (given < least, (1.0 + computed) / (1.0 + given))
            }
            Sense::AtLeast(least) if factor == Factor::Ko => (given < least, 1.0),
            Sense::AtLeast(least) => (given < least, computed / given),
            Sense::AtMost(most) => (given > most, given / computed),
        };
        (is_off_the_charts || gain > CHART_SPREAD).then_some(Flattery {
            factor,
            member,
            computed,
            is_off_the_charts,
        })
    };
    drive.load.overrides.all().filter_map(flattery).collect()
}

/// Whether the cutter that sets J makes it over 5 % more than the rack that cuts the drawn roots would.
pub fn cutter_flatters(drive: &Drive, rating: &Rating) -> bool {
    let mut drawn = drive.clone();
    drawn.load.build.cutter_addendum = rating.shape.mesh.rack.dedendum;
    drawn.pair.profile.tip_radius = rating.contact.flanks[0].path.tip;
    if drive.load.build.cutter_addendum >= drawn.load.build.cutter_addendum
        && drive.pair.profile.tip_radius <= drawn.pair.profile.tip_radius
    {
        return false;
    }
    let flatters = |shape: &Shape, m: Member| {
        drive.load.overrides.get(Factor::J, m).is_none()
            && rating.shape.factors(&drive.pair).bending[m]
                > 1.05 * shape.factors(&drive.pair).bending[m]
    };
    rating
        .method
        .shape(&drawn)
        .is_ok_and(|shape| each(|m| flatters(&shape, m)).contains(&true))
}

/// The pair in the materials that its drawing names, with none of the user's allowables.
pub fn as_named(drive: &Drive) -> Drive {
    let load = Load {
        overrides: drive.load.overrides.without_allowables(),
        ..drive.load.clone()
    };
    Drive {
        load,
        metals: drive.metals.map(|metal| metal.as_named()),
        ..*drive
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Property {
    Allowable,
    Modulus,
    Density,
}

/// Whether a given modulus or density could be that of a material that is listed with the other.
pub fn is_like(given: f64, listed: f64) -> bool {
    (given / listed - 1.0).abs() <= PROPERTY_SPREAD
}

/// A member that is rated by a figure that its material does not have.
pub fn misdescribed_member(drive: &Drive, rating: &Rating) -> Option<(Member, Property)> {
    let has_given = |m: Member| {
        drive.metals[m].named.is_some()
            || [Factor::Sat, Factor::Sac]
                .iter()
                .any(|&f| drive.load.overrides.get(f, m).is_some())
    };
    if each(has_given) == [false; 2] {
        return None;
    }
    let named = as_named(drive);
    let (rated, own) = (&rating.strength, rating.method.strength(&named));
    let property = |m: Member| {
        let exceeds = |rated: Option<f64>, own: Option<f64>| {
            own.is_some_and(|own| rated > Some(ALLOWABLE_SPREAD * own))
        };
        let [given, listed] = [drive, &named].map(|drive| drive.metals[m].elastic);
        // A given allowable may escape a factor that the material's own takes.
        let bending = |strength: &Strength| Some(strength.sat[m] * strength.bending_scale[m]);
        if exceeds(bending(rated), bending(&own)) || exceeds(rated.sac[m], own.sac[m]) {
            Some(Property::Allowable)
        } else if !is_like(given.modulus, listed.modulus) {
            Some(Property::Modulus)
        } else {
            (!is_like(given.density, listed.density)).then_some(Property::Density)
        }
    };
    Member::BOTH
        .into_iter()
        .find_map(|member| Some((member, property(member)?)))
}
