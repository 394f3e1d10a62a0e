//! The Pareto front of centre distance, mass and heat treatment over all passing designs.
//!
//! Five facts keep it quick without losing a design. The mesh depends on neither pitch, face nor steel, and the
//! strength on neither pitch nor face, so both are shared. A wider face or a stronger steel never lowers a safety
//! factor, so each size needs only its narrowest face with each treatment's strongest steel. A size that the
//! front already beats need not be rated. Nor need any pitch finer than one that fails even with no load factors. And a
//! pinion is strongest with its largest gear, so what fails with that fails with all.

use super::{Progress, adopting, steels};
use crate::design::teeth::{FEWEST_TRIED_TEETH, Fit};
use crate::design::{Change, Design, Draft, Field, Problem, Stock, Value, Wish, solve};
use crate::geometry::{Member, Pitch};
use crate::math::at_least;
use crate::rating::{Method, Pair, Rating, Running, Safety, Shape, Strength, Stresses, checks, lewis, rate_shape};
use crate::units::Dim;

const MOST_PINION_TEETH: u32 = 60;
const PRESSURE_ANGLES: [f64; 2] = [20.0, 25.0];
/// In modules.
const FACE_STEP: f64 = 0.5;
/// A larger gear's size factor is up to 2 % worse, so the bound by the largest gear leaves that much room.
const BOUND_SLACK: f64 = 0.98;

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

/// What the sizes of one set of teeth have in common.
struct Shared {
    mesh: Option<Shape>,
    /// One for each of the strongest materials.
    strengths: Vec<Strength>,
}

struct Sweep {
    strongest: Vec<[Stock; 2]>,
    front: Vec<Point>,
}

/// The faces that are tried at a pitch, in inches, from the narrowest.
fn faces(draft: &Draft, pitch: Pitch) -> impl DoubleEndedIterator<Item = f64> + ExactSizeIterator + Clone {
    let count = ((Pair::FACE_RANGE.1 - Pair::FACE_RANGE.0) / FACE_STEP) as usize + 1;
    let chosen = draft.face;
    let face = move |step: usize| chosen.unwrap_or(pitch.inches(Pair::FACE_RANGE.0 + FACE_STEP * step as f64));
    (0..if chosen.is_some() { 1 } else { count }).map(face)
}

/// The stresses with no Kv, Km, Ks or KB, none of which goes under 1, and with the greatest Marin size factor.
fn eased(pair: &Pair, mesh: &Shape) -> Stresses {
    let running = Running::new(pair, &mesh.mesh);
    let mut eased = Stresses::new(pair, mesh, &running);
    for m in Member::BOTH {
        let factors = [running.dynamic_load(), eased.spread.km, eased.ks[m], eased.kb[m]];
        let relief: f64 = factors.into_iter().map(|factor| factor.max(1.0)).product();
        eased.bending[m] /= relief;
        eased.contact.iter_mut().for_each(|contact| contact[m] /= relief.sqrt());
        eased.marin_size[m] = eased.marin_size[m].max(lewis::size_law(0.0).at(0.0));
    }
    eased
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

    fn shared(&self, pair: &mut Pair) -> Shared {
        let mesh = Shape::new(pair).ok();
        let strength = |stock| {
            Stock::fit(pair, stock);
            Strength::new(pair)
        };
        Shared { mesh, strengths: self.strongest.iter().map(strength).collect() }
    }

    /// For each of the strongest materials, the widest face at which this size would still join the front. It needs
    /// no mesh. Empty if the size is past a limit.
    fn widest_faces(&self, draft: &Draft, pair: &mut Pair, fit: &Fit) -> Vec<Option<f64>> {
        draft.size(pair, fit);
        // Shifted teeth mesh at most twice their negative shift nearer than standard ones.
        let nearer = 2.0 * (fit.shift[0] + fit.shift[1]).min(0.0);
        let centers = pair.centers.unwrap_or(fit.pitch.inches(f64::from(fit.teeth[0] + fit.teeth[1]) / 2.0 + nearer));
        let root_diameter = fit.pitch.inches(2.0 * pair.root_radius(Member::Gear));
        let keeps_to = |limit: Option<f64>, size: f64| limit.is_none_or(|limit| at_least(limit, size));
        if !(keeps_to(pair.limits.centers, centers) && keeps_to(pair.limits.outside_diameter, root_diameter)) {
            return Vec::new();
        }
        let mass_per_face = pair.mass() / pair.face;
        let widest = |stock| {
            let limit = self.mass_to_beat(centers, effort(stock));
            faces(draft, fit.pitch).take_while(|face| mass_per_face * face < limit).last()
        };
        self.strongest.iter().map(widest).collect()
    }

    /// Tries one pinion with its gears, which rise, at every pitch. Each size is first rated with the largest gear's
    /// teeth, which costs no new mesh.
    fn sweep_pinion(&mut self, draft: &Draft, pair: &mut Pair, counts: &[[u32; 2]], pitches: &[Pitch]) {
        let counts: &[[u32; 2]] =
            &counts.iter().copied().filter(|&teeth| !draft.surely_interferes(teeth)).collect::<Vec<_>>();
        let (Some(&largest), Some(&finest)) = (counts.last(), pitches.first()) else { return };
        draft.size(pair, &draft.fit(finest, largest));
        let mut best = *pair;
        let Shared { mesh, strengths } = self.shared(&mut best);
        let mesh = mesh.filter(|_| !pair.form_varies_with_pitch());
        let required = BOUND_SLACK * pair.service_factor;
        // Only then are the pinion's speed and diameter, and so its load factors, the same with every gear.
        let is_plain = pair.duty.input == Member::Pinion && pair.members.iter().all(|blank| blank.shift == 0.0);
        let is_hopeless = |&pitch: &Pitch| {
            (best.pitch, best.face) = (pitch, faces(draft, pitch).last().unwrap_or(best.face));
            let fails =
                |eased: Stresses| !strengths.iter().any(|strength| Safety::new(&eased, strength).reaches(required));
            mesh.is_some_and(|mesh| fails(eased(&best, &mesh)))
        };
        for &pitch in &pitches[pitches.partition_point(is_hopeless)..] {
            best.pitch = pitch;
            let running = mesh.map(|mesh| {
                best.build.quality = draft.quality_for(&best, &mesh.mesh);
                Running::new(&best, &mesh.mesh)
            });
            let mut could_pass = |(face, strength): (&Option<f64>, &Strength)| {
                let (Some(face), Some((mesh, running))) = (*face, mesh.as_ref().zip(running.as_ref())) else {
                    return face.is_some();
                };
                best.face = face;
                let stresses = if is_plain { Stresses::new(&best, mesh, running) } else { eased(&best, mesh) };
                Safety::new(&stresses, strength).reaches(required)
            };
            for &teeth in counts {
                let fit = draft.fit(pitch, teeth);
                let widest = self.widest_faces(draft, pair, &fit);
                if teeth == counts[0] && widest.iter().all(Option::is_none) {
                    return;
                }
                if !widest.iter().zip(&strengths).any(&mut could_pass) {
                    break;
                }
                self.consider(draft, pair, &fit);
            }
        }
    }

    /// Tries one size with every face and treatment.
    fn consider(&mut self, draft: &Draft, pair: &mut Pair, fit: &Fit) {
        draft.size(pair, fit);
        let Shared { mesh: Some(mesh), strengths } = self.shared(pair) else { return };
        let (centers, mass_per_face) = (fit.pitch.inches(mesh.mesh.centers), pair.mass() / pair.face);
        pair.build.quality = draft.quality_for(pair, &mesh.mesh);
        let running = Running::new(pair, &mesh.mesh);
        for (index, strength) in strengths.iter().enumerate() {
            let stock = self.strongest[index];
            let limit = self.mass_to_beat(centers, effort(&stock));
            let lighter: Vec<f64> = faces(draft, fit.pitch).take_while(|face| mass_per_face * face < limit).collect();
            let mut is_weak = |&face: &f64| {
                pair.face = face;
                !Safety::new(&Stresses::new(pair, &mesh, &running), strength).reaches(pair.service_factor)
            };
            if lighter.last().is_none_or(&mut is_weak) {
                continue;
            }
            pair.face = lighter[lighter.partition_point(is_weak)];
            Stock::fit(pair, &stock);
            let rating = rate_shape(pair, &mesh);
            // What else can fail depends on neither face nor steel.
            if !checks::passes(pair, &rating) {
                return;
            }
            self.admit(Found { pair: *pair, rating, stock, fit: *fit });
        }
    }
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
pub fn pareto(design: &Design, progress: &Progress) -> Result<(u64, Vec<Found>), Problem> {
    sweep_until(design, progress, |_| false)
}

/// As `pareto`, but it stops at the first pinion that passes.
pub fn first_found(design: &Design, progress: &Progress) -> Result<(u64, Vec<Found>), Problem> {
    sweep_until(design, progress, |sweep| !sweep.front.is_empty())
}

fn sweep_until(
    design: &Design,
    progress: &Progress,
    is_enough: fn(&Sweep) -> bool,
) -> Result<(u64, Vec<Found>), Problem> {
    let drafts = drafts(design)?;
    let first = &drafts[0];
    let stocks = stocks(first)?;
    if stocks.is_empty() {
        return Err(first.wishes[Member::Gear].no_such_grade("the pinion's material"));
    }
    let strongest = strongest(&stocks, first.pair.method);
    let mut sweep = Sweep { strongest, front: Vec::new() };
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
                for fit in fits.filter(|fit| fit.is_exact == exact && usual(fit)).take_while(|_| progress.advance(1)) {
                    sizes += 1;
                    if sweep.widest_faces(draft, pair, &fit).iter().any(Option::is_some) {
                        sweep.consider(draft, pair, &fit);
                    }
                }
            }
        }
    } else {
        let pinions = match first.teeth {
            [Some(pinion), _] => pinion..=pinion,
            [None, Some(gear)] => FEWEST_TRIED_TEETH.min(gear)..=gear,
            [None, None] => FEWEST_TRIED_TEETH..=MOST_PINION_TEETH,
        };
        for pinion in pinions {
            if progress.is_stopped() || is_enough(&sweep) {
                break;
            }
            let counts: Vec<[u32; 2]> = first.mates(pinion).collect();
            for (draft, pair) in drafts.iter().zip(&mut pairs) {
                sweep.sweep_pinion(draft, pair, &counts, &pitches);
                sizes += counts.len() * pitches.len();
                progress.advance(counts.len() * pitches.len());
            }
        }
    }
    let faces = faces(first, first.pair.pitch).len();
    sweep.front.sort_by(|a, b| a.centers.total_cmp(&b.centers).then(a.mass.total_cmp(&b.mass)));
    let front = sweep.front.into_iter().map(|point| with_weakest_steel(*point.found, &stocks)).collect();
    Ok(((sizes * faces * stocks.len()) as u64, front))
}

fn with_weakest_steel(found: Found, stocks: &[[Stock; 2]]) -> Found {
    let rerated = |stock: &[Stock; 2]| {
        let mut pair = found.pair;
        Stock::fit(&mut pair, stock);
        let rating = rate_shape(&pair, &found.rating.shape());
        checks::passes(&pair, &rating).then_some(Found { pair, rating, stock: *stock, fit: found.fit })
    };
    stocks.iter().filter(|stock| effort(stock) == found.effort()).find_map(rerated).unwrap_or(found)
}
