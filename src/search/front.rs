//! The Pareto front of centre distance, mass and heat treatment over all passing designs.
//!
//! Four facts keep it quick without losing a design. The mesh depends on neither pitch, face nor steel, and the
//! strength on neither pitch nor face, so both are shared. A wider face or a stronger steel never lowers a safety
//! factor, so each size needs only its narrowest face with each treatment's strongest steel. A size that the
//! front already beats need not be rated. Nor need any pitch finer than one that fails even with no load factors.

use super::{adopting, steels};
use crate::design::teeth::{FEWEST_TRIED_TEETH, Fit};
use crate::design::{Change, Design, Draft, Field, Problem, Stock, Value, Wish, solve};
use crate::gear::{
    Form, Member, Mesh, Method, Pair, Pitch, Rating, Running, Safety, Strength, Stresses, at_least, checks, lewis,
    rate_mesh,
};
use crate::units::Dim;

const MOST_PINION_TEETH: u32 = 60;
const PRESSURE_ANGLES: [f64; 2] = [20.0, 25.0];
/// In modules.
const FACE_STEP: f64 = 0.5;

#[derive(Clone)]
pub struct Found {
    pub pair: Pair,
    pub rating: Rating,
    pub stock: [Stock; 2],
    fit: Fit,
}

impl Found {
    /// In inches.
    pub fn centers(&self) -> f64 {
        self.pair.pitch.inches(self.rating.mesh.centers)
    }

    pub fn mass(&self) -> f64 {
        self.pair.mass()
    }

    pub fn effort(&self) -> u8 {
        effort(&self.stock)
    }

    /// The changes that make `design`, which was searched, into this one.
    pub fn changes(&self, design: &Design) -> Vec<Change> {
        let pair = &self.pair;
        let mut changes = adopting(&self.fit);
        changes.push((Field::PressureAngle, Some(Value::number(Dim::Angle, pair.pressure_angle))));
        changes.push((Field::Face, Some(Value::measure(Dim::Length, pair.face, pair.pitch.system()))));
        changes.retain(|(field, _)| !design.is_chosen(*field));
        for member in Member::BOTH {
            let wish = Wish::of(design, member);
            if wish.is_open() && !wish.follows() {
                changes.push((Field::Material(member), self.stock[member].row.map(Value::Material)));
            }
        }
        changes
    }
}

fn effort(stock: &[Stock; 2]) -> u8 {
    stock[0].metal.effort().max(stock[1].metal.effort())
}

/// The materials that the search may give the two members, weakest first.
pub(super) fn stocks(draft: &Draft) -> Result<Vec<[Stock; 2]>, Problem> {
    let [pinion, gear] = &draft.wishes;
    let options = |wish: &Wish| {
        wish.options().map(|fixed| if wish.is_open() { steels::distinct(wish, draft.pair.method) } else { fixed })
    };
    let pinions = options(pinion)?;
    if gear.follows() {
        return Ok(pinions.iter().filter_map(|stock| Some([*stock, gear.following(pinion, stock)?])).collect());
    }
    let gears = options(gear)?;
    Ok(pinions.iter().flat_map(|&pinion| gears.iter().map(move |&gear| [pinion, gear])).collect())
}

/// The options that no other of the same treatment matches in every strength. A Lewis strength can fall as the
/// tensile strength rises, so there all are kept.
fn strongest(stocks: &[[Stock; 2]], method: Method) -> Vec<[Stock; 2]> {
    let strengths = |stock: &[Stock; 2]| {
        stock.map(|Stock { metal, .. }| {
            let [bending, contact] = steels::strengths(&metal, method);
            [bending, contact, steels::yield_of(&metal)]
        })
    };
    let covers = |a: &[Stock; 2], b: &[Stock; 2]| {
        let alike = Member::BOTH.into_iter().all(|m| a[m].metal.effort() == b[m].metal.effort());
        alike && strengths(a).as_flattened().iter().zip(strengths(b).as_flattened()).all(|(a, b)| a >= b)
    };
    let mut kept: Vec<[Stock; 2]> = Vec::new();
    for stock in stocks.iter().rev() {
        if method == Method::Lewis || !kept.iter().any(|other| covers(other, stock)) {
            kept.push(*stock);
        }
    }
    kept.sort_by_key(effort);
    kept
}

/// A place on the front.
struct Point {
    centers: f64,
    mass: f64,
    effort: u8,
    found: Box<Found>,
}

struct Sweep {
    strongest: Vec<[Stock; 2]>,
    front: Vec<Point>,
    mesh: Option<(Form, Option<Mesh>)>,
    /// For `strongest`, with the teeth that they were worked out for.
    strengths: ([u32; 2], Vec<Strength>),
}

impl Sweep {
    /// The mass that a design must be under to join the front.
    fn mass_to_beat(&self, centers: f64, effort: u8) -> f64 {
        let rivals = self.front.iter().filter(|point| point.effort <= effort && at_least(centers, point.centers));
        rivals.fold(f64::INFINITY, |least, point| least.min(point.mass * (1.0 - 1e-9)))
    }

    fn admit(&mut self, found: Found) {
        let (centers, mass, effort) = (found.centers(), found.mass(), found.effort());
        let is_beaten = |point: &Point| {
            effort <= point.effort && at_least(point.centers, centers) && mass * (1.0 - 1e-9) <= point.mass
        };
        self.front.retain(|point| !is_beaten(point));
        self.front.push(Point { centers, mass, effort, found: Box::new(found) });
    }

    fn share(&mut self, pair: &mut Pair) {
        let form = pair.form();
        if self.mesh.as_ref().is_none_or(|(known, _)| *known != form) {
            self.mesh = Some((form, Mesh::new(&form).ok()));
        }
        if self.strengths.0 != form.teeth {
            let strength = |stock| {
                Stock::fit(pair, stock);
                Strength::new(pair)
            };
            self.strengths = (form.teeth, self.strongest.iter().map(strength).collect());
        }
    }

    /// Whether this pitch and every finer one must fail. Finer teeth carry more nominal stress, and all that could ease
    /// them is a smaller Kv, Km, Ks or KB, none of which goes under 1, or a larger Marin size factor.
    fn is_hopeless(&mut self, draft: &Draft, pair: &mut Pair, fit: &Fit) -> bool {
        draft.size(pair, fit);
        self.share(pair);

        let Some((_, Some(mesh))) = self.mesh.as_ref().filter(|_| !pair.form_varies_with_pitch()) else { return false };
        pair.face = draft.face.unwrap_or(fit.pitch.inches(Pair::FACE_RANGE.1));
        let running = Running::new(pair, mesh);
        let mut eased = Stresses::new(pair, mesh, &running);
        for m in Member::BOTH {
            let factors = [running.dynamic_load(), eased.spread.km, eased.ks[m], eased.kb[m]];
            let relief: f64 = factors.into_iter().map(|factor| factor.max(1.0)).product();
            eased.bending[m] /= relief;
            eased.contact.iter_mut().for_each(|contact| contact[m] /= relief.sqrt());
            eased.marin_size[m] = eased.marin_size[m].max(lewis::size_law(0.0).at(0.0));
        }
        !self.strengths.1.iter().any(|strength| Safety::new(&eased, strength).reaches(pair.service_factor))
    }

    /// Tries one size with every face and treatment. Returns whether a coarser pitch could still join the front.
    fn consider(&mut self, draft: &Draft, pair: &mut Pair, fit: &Fit) -> bool {
        draft.size(pair, fit);
        self.share(pair);
        let Some((_, Some(mesh))) = self.mesh else { return true };
        let (centers, mass_per_face) = (fit.pitch.inches(mesh.centers), pair.mass() / pair.face);
        let steps = if draft.face.is_some() { 1 } else { face_count() };
        let face = |step: usize| draft.face.unwrap_or(fit.pitch.inches(Pair::FACE_RANGE.0 + FACE_STEP * step as f64));
        if mass_per_face * face(0) >= self.mass_to_beat(centers, effort(&self.strongest[0])) {
            return false;
        }
        pair.build.quality = draft.quality_for(pair, &mesh);
        let running = Running::new(pair, &mesh);
        pair.face = face(steps - 1);
        let widest = Stresses::new(pair, &mesh, &running);
        for index in 0..self.strongest.len() {
            let (strength, required) = (&self.strengths.1[index], pair.service_factor);
            if !Safety::new(&widest, strength).reaches(required) {
                continue;
            }
            let stock = self.strongest[index];
            let limit = self.mass_to_beat(centers, effort(&stock));
            let mut lighter = (0..steps).map(face).take_while(|face| mass_per_face * face < limit);
            let carries = |face: f64| {
                pair.face = face;
                Safety::new(&Stresses::new(pair, &mesh, &running), strength).reaches(required)
            };
            if lighter.any(carries) {
                Stock::fit(pair, &stock);
                let rating = rate_mesh(pair, &mesh);
                // What else can fail depends on neither face nor steel.
                if !checks::passes(pair, &rating) {
                    break;
                }
                self.admit(Found { pair: *pair, rating, stock, fit: *fit });
            }
        }
        true
    }
}

fn face_count() -> usize {
    ((Pair::FACE_RANGE.1 - Pair::FACE_RANGE.0) / FACE_STEP) as usize + 1
}

/// A draft for each pressure angle that is searched.
fn drafts(design: &Design) -> Result<Vec<Draft>, Problem> {
    if design.is_chosen(Field::PressureAngle) {
        return Ok(vec![Draft::of(design)?]);
    }
    let at = |angle| Draft::of(&design.with(&[(Field::PressureAngle, Some(Value::number(Dim::Angle, angle)))]));
    PRESSURE_ANGLES.into_iter().map(at).collect()
}

/// The size of the space, and its front in order of centre distance.
pub fn pareto(design: &Design) -> Result<(u64, Vec<Found>), Problem> {
    let drafts = drafts(design)?;
    let first = &drafts[0];
    let stocks = stocks(first)?;
    if stocks.is_empty() {
        return Err(first.wishes[Member::Gear].no_such_grade("the pinion's material"));
    }
    let strongest = strongest(&stocks, first.pair.method);
    let mut sweep = Sweep { strongest, front: Vec::new(), mesh: None, strengths: ([0; 2], Vec::new()) };
    let mut pairs: Vec<Pair> = drafts.iter().map(|draft| draft.pair).collect();
    pairs.iter_mut().for_each(|pair| Stock::fit(pair, &stocks[0]));
    let has_teeth = first.teeth.iter().all(Option::is_some);
    let pitches = match first.pitch {
        Some(pitch) => vec![pitch],
        None if has_teeth && first.pair.centers.is_some() => vec![solve(design)?.pair.pitch],
        None => Pitch::standard(first.system),
    };
    let mut sizes = 0;
    if first.pair.centers.is_some() && !has_teeth {
        // Shifted teeth are tried only if no exact fit passes.
        for exact in [true, false] {
            let usual =
                |fit: &Fit| first.pitch.is_some() || first.teeth != [None; 2] || fit.teeth[0] <= MOST_PINION_TEETH;
            let untried = sweep.front.is_empty();
            for (draft, pair) in drafts.iter().zip(&mut pairs).filter(|_| untried) {
                let fits = pitches.iter().flat_map(|&pitch| draft.fits(pitch));
                for fit in fits.filter(|fit| fit.is_exact == exact && usual(fit)) {
                    sizes += 1;
                    sweep.consider(draft, pair, &fit);
                }
            }
        }
    } else {
        let pinions = match first.teeth {
            [Some(pinion), _] => pinion..=pinion,
            [None, Some(gear)] => FEWEST_TRIED_TEETH.min(gear)..=gear,
            [None, None] => FEWEST_TRIED_TEETH..=MOST_PINION_TEETH,
        };
        for teeth in pinions.flat_map(|pinion| first.mates(pinion)) {
            for (draft, pair) in drafts.iter().zip(&mut pairs) {
                sizes += pitches.len();
                let finest = pitches.partition_point(|&pitch| sweep.is_hopeless(draft, pair, &draft.fit(pitch, teeth)));
                pitches[finest..].iter().all(|&pitch| sweep.consider(draft, pair, &draft.fit(pitch, teeth)));
            }
        }
    }
    let faces = if first.face.is_some() { 1 } else { face_count() };
    sweep.front.sort_by(|a, b| a.centers.total_cmp(&b.centers).then(a.mass.total_cmp(&b.mass)));
    let front = sweep.front.into_iter().map(|point| with_weakest_steel(*point.found, &stocks)).collect();
    Ok(((sizes * faces * stocks.len()) as u64, front))
}

fn with_weakest_steel(found: Found, stocks: &[[Stock; 2]]) -> Found {
    let rerated = |stock: &[Stock; 2]| {
        let mut pair = found.pair;
        Stock::fit(&mut pair, stock);
        let rating = rate_mesh(&pair, &found.rating.mesh);
        checks::passes(&pair, &rating).then_some(Found { pair, rating, stock: *stock, fit: found.fit })
    };
    stocks.iter().filter(|stock| effort(stock) == found.effort()).find_map(rerated).unwrap_or(found)
}
