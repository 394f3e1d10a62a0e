//! The shifts that bring both meshes of a set to the same centres. Lengths are in modules.
//!
//! On centres a, each mesh needs its own sum of shifts: xs + xp for the sun's, and xr + xp for the ring's. So the centres
//! and the planet's shift settle all three.

use super::{LEAST_TIP_GAP, SetMember, SetMesh, SetTeeth};
use crate::geometry::checks::{CONTACT_RATIO_RANGE, THIN_TOP_LAND, interference};
use crate::geometry::{BasicRack, Contact, Form, Member, Mesh, Status, each, ring, shorten_tips};

/// The most that the sun and the planet are shifted together to reach the ring's own centres. It is our judgement.
const GREATEST_SUM: f64 = 1.0;
/// The shifts that a design file can hold.
const POSSIBLE_SHIFTS: (f64, f64) = (-1.0, 1.5);
/// A sum of shifts that is this near to what its centres need is right, but for rounding.
const SAME_SUM: f64 = 0.01;
/// For a trial of the teeth. It matters only to their tips' thickness.
const USUAL_THINNING: f64 = 0.024;

/// A set as far as it is given.
#[derive(Clone, Copy)]
pub struct GivenFit {
    pub basic_rack: BasicRack,
    pub teeth: SetTeeth,
    pub shifts: [Option<f64>; 3],
    pub centers: Option<f64>,
    /// Whether an open shift is at least what avoids undercut. Otherwise it is 0 wherever it can be.
    pub avoids_undercut: bool,
}

/// A set with every shift settled.
#[derive(Clone, Copy, Debug)]
pub struct SetFit {
    pub basic_rack: BasicRack,
    pub teeth: SetTeeth,
    pub shifts: [f64; 3],
    pub centers: f64,
}

/// To four decimals, as a drawing has it. Adding 0 turns −0 into 0.
fn drawn(shift: f64) -> f64 {
    (shift * 1e4).round() / 1e4 + 0.0
}

impl GivenFit {
    /// `None` if the teeth cannot share any centres, or only by shifts that no gear has.
    pub fn settled(&self) -> Option<SetFit> {
        let centers = self.centers.or_else(|| self.free_centers())?;
        let with_sun = self.form(SetMesh::Sun, [0.0; 3]).shift_to_fit(centers);
        let with_ring = self.form(SetMesh::Ring, [0.0; 3]).shift_to_fit(centers);
        let planet = match self.shifts {
            [_, Some(planet), _] => planet,
            [Some(sun), None, _] => drawn(with_sun - sun),
            [None, None, Some(ring)] => drawn(with_ring - ring),
            [None, None, None] => drawn(self.planets_part(with_sun)),
        };
        let shifts = [
            self.shifts[SetMember::Sun].unwrap_or(drawn(with_sun - planet)),
            planet,
            self.shifts[SetMember::Ring].unwrap_or(drawn(with_ring - planet)),
        ];
        if shifts
            .iter()
            .any(|shift| !(POSSIBLE_SHIFTS.0..=POSSIBLE_SHIFTS.1).contains(shift))
        {
            return None;
        }
        // Centres that are not given follow the sun's mesh, with its shifts as they are drawn.
        let centers = self
            .centers
            .or_else(|| self.own_centers(SetMesh::Sun, shifts))?;
        let fit = SetFit {
            basic_rack: self.basic_rack,
            teeth: self.teeth,
            shifts,
            centers,
        };
        let is_mounted = |mesh| fit.form(mesh).mounted().is_ok();
        SetMesh::BOTH.into_iter().all(is_mounted).then_some(fit)
    }

    fn form(&self, mesh: SetMesh, shifts: [f64; 3]) -> Form {
        form(self.basic_rack, self.teeth, mesh, shifts)
    }

    /// Where one mesh has its usual backlash with these shifts.
    fn own_centers(&self, mesh: SetMesh, shifts: [f64; 3]) -> Option<f64> {
        Some(self.form(mesh, shifts).mounted().ok()?.centers_modules)
    }

    /// The given shift, or else the least that the member should have, in hundredths.
    fn least(&self, member: SetMember) -> f64 {
        if let Some(given) = self.shifts[member] {
            return given;
        }
        if !self.avoids_undercut || member == SetMember::Ring {
            return 0.0;
        }
        let needed = self.basic_rack.least_shift(self.teeth.of(member));
        ((needed * 100.0).ceil() / 100.0).max(0.0)
    }

    /// Each takes what it needs, and they share the rest equally.
    fn planets_part(&self, sum: f64) -> f64 {
        let planet = self.least(SetMember::Planet);
        planet + (sum - planet - self.least(SetMember::Sun)) / 2.0
    }

    fn free_centers(&self) -> Option<f64> {
        let least = SetMember::THREE.map(|member| self.least(member));
        match self.shifts {
            [Some(_), Some(_), _] => self.own_centers(SetMesh::Sun, least),
            [None, Some(_), Some(_)] => self.own_centers(SetMesh::Ring, least),
            [_, None, Some(ring)] => self.centers_between(least[SetMember::Sun], ring),
            _ => {
                // A ring's mesh suffers on centres under its own, so the sun's is spread towards them.
                let closest = self.own_centers(SetMesh::Sun, least)?;
                let farthest = self.own_centers(SetMesh::Sun, [GREATEST_SUM, 0.0, 0.0])?;
                let of_ring = self.form(SetMesh::Ring, [0.0; 3]).standard_centers();
                Some(of_ring.min(farthest).max(closest))
            }
        }
    }

    /// The centres at which one planet suits both this sun and this ring. Wider centres call for more shift in the sun's
    /// mesh and for less in the ring's, so they are found by halving.
    fn centers_between(&self, sun_shift: f64, ring_shift: f64) -> Option<f64> {
        let [of_sun, of_ring] = SetMesh::BOTH.map(|mesh| self.form(mesh, [0.0; 3]));
        let excess = |centers: f64| {
            (of_sun.shift_to_fit(centers) - sun_shift)
                - (of_ring.shift_to_fit(centers) - ring_shift)
        };
        let standard = of_sun.standard_centers();
        if excess(standard).abs() < f64::EPSILON.sqrt() {
            return Some(standard);
        }
        let mut low = standard + 2.0 * POSSIBLE_SHIFTS.0;
        let mut high = standard + 2.0 * POSSIBLE_SHIFTS.1;
        if excess(low) > 0.0 || excess(high) < 0.0 {
            return None;
        }
        for _ in 0..f64::MANTISSA_DIGITS {
            let middle = (low + high) / 2.0;
            if excess(middle) > 0.0 {
                high = middle;
            } else {
                low = middle;
            }
        }
        Some(low)
    }
}

fn form(basic_rack: BasicRack, teeth: SetTeeth, mesh: SetMesh, shifts: [f64; 3]) -> Form {
    let seat = teeth.seat(mesh);
    Form {
        basic_rack,
        gear_type: mesh.gear_type(),
        teeth: each(|member| Some(teeth.of(seat.in_set(member)))),
        shift: each(|member| shifts[seat.in_set(member)]),
        thinning: [USUAL_THINNING; 2],
        tip_radius: [None; 2],
        centers_modules: None,
    }
}

impl SetFit {
    fn form(&self, mesh: SetMesh) -> Form {
        Form {
            centers_modules: Some(self.centers),
            ..form(self.basic_rack, self.teeth, mesh, self.shifts)
        }
    }

    /// Whether a mesh would lie on the set's centres by its shifts alone.
    pub fn is_on_own_centers(&self, mesh: SetMesh) -> bool {
        let own = form(self.basic_rack, self.teeth, mesh, self.shifts).mounted();
        own.is_ok_and(|own| (own.centers_modules - self.centers).abs() < 1e-9)
    }

    /// Both meshes, with their tips shortened. `None` if either cannot be worked out.
    fn meshes(&self) -> Option<[Mesh; 2]> {
        let mut with_sun = self.form(SetMesh::Sun);
        shorten_tips(&mut with_sun);
        let mut with_ring = self.form(SetMesh::Ring);
        with_ring.tip_radius[Member::Pinion] =
            with_sun.tip_radius[self.teeth.seat(SetMesh::Sun).planet];
        shorten_tips(&mut with_ring);
        Some([Mesh::new(&with_sun).ok()?, Mesh::new(&with_ring).ok()?])
    }

    /// Whether it assembles and clears, and its teeth, with their tips shortened, give nothing to warn of.
    pub fn is_sound(&self) -> bool {
        let Some(meshes) = self.meshes() else {
            return false;
        };
        let planet = &meshes[SetMesh::Ring].teeth[Member::Pinion];
        let gap = self.teeth.tip_gap(self.centers, planet.tip_radius);
        self.teeth.assembles()
            && gap.is_none_or(|gap| gap >= LEAST_TIP_GAP)
            && SetMesh::BOTH
                .into_iter()
                .all(|mesh| self.has_its_shift(mesh))
            && meshes.iter().all(runs_well)
            && ring::tips_pass(&meshes[SetMesh::Ring])
    }

    fn has_its_shift(&self, mesh: SetMesh) -> bool {
        let form = self.form(mesh);
        let sum: f64 = form.shift.iter().sum();
        (form.shift_to_fit(self.centers) - sum).abs() < SAME_SUM
    }
}

fn runs_well(mesh: &Mesh) -> bool {
    let contact = Contact::new(mesh);
    interference(&contact, false) == Status::Pass
        && contact.active_ratio >= CONTACT_RATIO_RANGE.0
        && mesh
            .teeth
            .iter()
            .all(|tooth| tooth.top_land() >= THIN_TOP_LAND)
}
