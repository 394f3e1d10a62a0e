//! A pair of gears as a drawing gives them. Lengths are in inches.

use super::counts::count_in_equations;
use super::flank::Flank;
use super::mesh::Mounted;
use super::planetary::Seat;
use super::{
    BasicRack, Bore, Counts, Form, GearType, Impossible, Member, Mesh, Pitch, Profile, Thinning,
    Tooth, each,
};
use crate::math::within;
use std::f64::consts::PI;

/// What is one gear's own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blank {
    /// `None` for a rack.
    pub teeth: Option<u32>,
    /// Profile shift in modules.
    pub shift: f64,
    /// `None` for a full addendum.
    pub tip_diameter: Option<f64>,
    /// Circular, on the pitch circle. It takes the place of the thinning.
    pub thickness: Option<f64>,
    pub bore: Option<Bore>,
    /// The metal under the roots of an external gear, where the design gives it.
    pub rim_thickness: Option<f64>,
}

impl Blank {
    /// Unshifted and solid.
    pub fn plain(teeth: u32) -> Self {
        Self {
            teeth: Some(teeth),
            shift: 0.0,
            tip_diameter: None,
            thickness: None,
            bore: None,
            rim_thickness: None,
        }
    }

    /// N: how many teeth a wheel has. For a rack it is fit only for an equation.
    pub fn count(&self) -> u32 {
        count_in_equations(self.teeth)
    }

    /// In modules, if its thickness is given.
    pub fn own_thinning(&self, pitch: Pitch, basic_rack: &BasicRack) -> Option<f64> {
        Some(basic_rack.nominal_thickness(self.shift) - self.thickness? * pitch.diametral())
    }

    /// The metal under the roots: as it is given or as the bore leaves it, whichever is less. `None` for a solid blank.
    pub fn rim(&self, pitch: Pitch, basic_rack: &BasicRack) -> Option<f64> {
        match (self.rim_thickness, self.rim_over_bore(pitch, basic_rack)) {
            (Some(given), Some(over_bore)) => Some(given.min(over_bore)),
            (given, over_bore) => given.or(over_bore),
        }
    }

    /// The metal between the roots and the bore or its keyway. `None` with no bore.
    pub fn rim_over_bore(&self, pitch: Pitch, basic_rack: &BasicRack) -> Option<f64> {
        let bore = self.bore?;
        let root_radius =
            basic_rack.pitch_radius(self.count().into()) - basic_rack.dedendum + self.shift;
        Some(pitch.inches(root_radius) - bore.reach())
    }

    /// In modules.
    pub fn tip_radius(&self, pitch: Pitch) -> Option<f64> {
        self.tip_diameter
            .map(|diameter| diameter * pitch.diametral() / 2.0)
    }
}

/// The gear on an idler's far side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ThirdGear {
    pub teeth: u32,
    /// Which member of the pair it meshes with.
    pub idler: Member,
    /// Between the idler's two meshes. Three gears in line make 180°.
    pub angle_degrees: f64,
    /// With no load it is not, and it then only has to clear the idler's first mate.
    pub is_rated: bool,
}

/// What the design asks of its pair, besides strength.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Limits {
    /// The greatest centre distance, in inches.
    pub centers_in: Option<f64>,
    /// The greatest diameter of either member, in inches.
    pub outside_diameter: Option<f64>,
    /// The greatest overall size across the gears, in inches.
    pub length: Option<f64>,
    /// It must clear the idler's first mate, and fit within that size.
    pub third_gear: Option<ThirdGear>,
    /// The least and greatest gear ratio that give the output speed.
    pub ratio: Option<(f64, f64)>,
    /// The least and greatest pitch diameter, in inches, of a pinion that gives a rack its speed.
    pub pinion_diameter: Option<(f64, f64)>,
    /// The fewest axial pitches that the book likes a helical face to span.
    pub overlap: Option<f64>,
}

impl Limits {
    pub fn bound_the_size(&self) -> bool {
        self.centers_in.is_some() || self.outside_diameter.is_some() || self.length.is_some()
    }

    pub fn allow_ratio(&self, [pinion, gear]: [u32; 2]) -> bool {
        self.ratio
            .is_none_or(|(low, high)| within(f64::from(gear) / f64::from(pinion), low, high))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    pub pitch: Pitch,
    pub profile: Profile,
    /// The width of the teeth along the axis, in inches. A herringbone's is both helices', without the gap.
    pub face: f64,
    pub blanks: [Blank; 2],
    pub gear_type: GearType,
    /// In inches: a ring's rim, or the height of a rack's pitch line over its back. `None` for the usual one.
    pub backing: Option<f64>,
    /// How far a rack travels, in inches. `None` for one turn of its pinion.
    pub stroke: Option<f64>,
    /// In inches, as mounted; `None` for the distance that the teeth and shifts give.
    pub centers_in: Option<f64>,
    /// Whether a tip may pass below the base circle where the cut root clears it.
    pub allows_undercut: bool,
    /// Whether the tips are turned down to keep the standard clearance, and a ring's to clear the pinion's fillets.
    pub shortens_tips: bool,
    /// For a mesh of a planetary set.
    pub seat: Option<Seat>,
    pub limits: Limits,
}

/// With no common factor every pinion tooth meets every gear tooth, which spreads the wear.
pub fn are_hunting([mut a, mut b]: [u32; 2]) -> bool {
    // Euclid's algorithm, which leaves the greatest common factor in `a`.
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a == 1
}

impl Pair {
    /// The nominal face width, in modules (Mott).
    pub const NOMINAL_FACE: f64 = 12.0;
    /// The usual range of face widths, in modules (Mott).
    pub const FACE_RANGE: (f64, f64) = (8.0, 16.0);

    /// The usual rim of a ring and pitch height of a rack, before they are rounded up to whole modules. Both are our choice,
    /// and leave the teeth as strong as a solid blank does.
    const RING_RIM_IN_DEPTHS: f64 = 1.25;
    const RACK_HEIGHT_IN_DEPTHS: f64 = 2.5;

    /// Unshifted teeth with the nominal face, on their own centres.
    pub fn standard(pitch: Pitch, profile: Profile, teeth: [u32; 2]) -> Self {
        Self {
            pitch,
            profile,
            face: pitch.inches(Self::NOMINAL_FACE),
            blanks: teeth.map(Blank::plain),
            gear_type: GearType::External,
            backing: None,
            stroke: None,
            centers_in: None,
            allows_undercut: false,
            shortens_tips: false,
            seat: None,
            limits: Limits::default(),
        }
    }

    pub fn has_rack(&self) -> bool {
        self.gear_type.is_rack()
    }

    pub fn has_ring(&self) -> bool {
        self.gear_type.is_ring()
    }

    pub fn counts(&self) -> Counts {
        Counts {
            pinion: self.blanks[Member::Pinion].count(),
            gear: self.blanks[Member::Gear].teeth,
        }
    }

    /// NP and NG for an equation, in which a rack is a very large wheel.
    pub fn teeth(&self) -> [u32; 2] {
        self.counts().in_equations()
    }

    /// The counts that a table of form factors is read at. A ring's tooth is taken as a rack's, which errs low.
    pub fn tabled_teeth(&self) -> [u32; 2] {
        let mut counts = self.counts();
        if self.has_ring() {
            counts = Counts::on_rack(counts.pinion);
        }
        counts.in_equations()
    }

    /// Whether the output runs at the speed that was asked for.
    pub fn gives_speed(&self) -> bool {
        let suits = |(low, high)| within(self.pitch_diameter(Member::Pinion), low, high);
        self.limits.allow_ratio(self.teeth()) && self.limits.pinion_diameter.is_none_or(suits)
    }

    /// In inches: the width of one helix, which is half of a herringbone's face and the whole of any other.
    pub fn helix_width(&self) -> f64 {
        self.face / self.profile.helices()
    }

    /// In inches, from one side of the teeth to the other: the face, and a herringbone's gap.
    pub fn whole_width(&self) -> f64 {
        self.face + self.profile.gap()
    }

    /// mG = NG / NP.
    pub fn ratio(&self) -> f64 {
        let [pinion, gear] = self.teeth();
        f64::from(gear) / f64::from(pinion)
    }

    /// D = N / (Pd cos ψ).
    pub fn pitch_diameter(&self, member: Member) -> f64 {
        self.pitch.inches(self.blanks[member].count().into()) / self.profile.helix_cos()
    }

    /// The operating pitch diameters.
    pub fn diameters(&self, mesh: &Mesh) -> [f64; 2] {
        each(|member| self.pitch.inches(2.0 * mesh.operating_radius(member).abs()))
    }

    pub fn is_hunting(&self) -> bool {
        self.counts().of_wheels().is_some_and(are_hunting)
    }

    pub fn is_shifted(&self) -> bool {
        self.blanks.iter().any(|blank| blank.shift != 0.0)
    }

    pub fn tooth(&self, member: Member) -> Tooth {
        self.form().tooth(member)
    }

    /// The metal behind the roots. `None` for a solid blank.
    pub fn rim(&self, member: Member) -> Option<f64> {
        let blank = &self.blanks[member];
        match (member, self.gear_type) {
            (Member::Gear, GearType::Internal) => Some(self.backing()),
            (Member::Gear, GearType::Rack) => {
                let dedendum = self.profile.basic_rack(self.pitch).dedendum;
                Some(self.backing() - self.pitch.inches(dedendum))
            }
            // Most blanks have no bore, and are spared the sines of the basic rack.
            _ if blank.bore.is_none() => blank.rim_thickness,
            _ => blank.rim(self.pitch, &self.profile.basic_rack(self.pitch)),
        }
    }

    /// A ring's rim, or a rack's pitch height.
    pub fn backing(&self) -> f64 {
        match self.backing {
            Some(given) => given,
            None => Self::usual_backing(self.gear_type, &self.profile, self.pitch),
        }
    }

    pub fn usual_backing(gear_type: GearType, profile: &Profile, pitch: Pitch) -> f64 {
        let depths = if gear_type.is_rack() {
            Self::RACK_HEIGHT_IN_DEPTHS
        } else {
            Self::RING_RIM_IN_DEPTHS
        };
        let whole_depth = profile.system.addendum() + profile.dedendum(pitch);
        pitch.inches((depths * whole_depth).ceil())
    }

    /// Over its rim, if the gear is a ring.
    pub fn ring_diameter(&self) -> Option<f64> {
        if !self.has_ring() {
            return None;
        }
        let root_depth = self.profile.dedendum(self.pitch) - self.blanks[Member::Gear].shift;
        let behind_pitch_circle = self.pitch.inches(root_depth) + self.backing();
        Some(self.pitch_diameter(Member::Gear) + 2.0 * behind_pitch_circle)
    }

    /// Of a rack, for one turn of its pinion: π DP.
    pub fn travel(&self) -> f64 {
        PI * self.pitch_diameter(Member::Pinion)
    }

    pub fn stroke(&self) -> f64 {
        self.stroke.unwrap_or_else(|| self.travel())
    }

    pub fn check_rims(&self) -> Result<(), Impossible> {
        for member in Member::BOTH {
            if self.rim(member).is_some_and(|rim| rim <= 0.0) {
                return Err(Impossible::NoRim(member));
            }
        }
        Ok(())
    }

    /// The same teeth in modules, with their tips and their thinning settled.
    pub fn form(&self) -> Form {
        let basic_rack = self.profile.basic_rack(self.pitch);
        let own_thinning = self
            .blanks
            .map(|blank| blank.own_thinning(self.pitch, &basic_rack));
        let mut form = Form {
            basic_rack,
            gear_type: self.gear_type,
            teeth: self.blanks.map(|blank| blank.teeth),
            shift: self.blanks.map(|blank| blank.shift),
            thinning: own_thinning
                .map(|own| own.unwrap_or(self.profile.thinning.of_each(self.pitch))),
            tip_radius: self.blanks.map(|blank| blank.tip_radius(self.pitch)),
            centers_modules: self
                .centers_in
                .map(|inches| inches * self.pitch.diametral()),
        };
        if self.shortens_tips {
            shorten_tips(&mut form);
        }
        if let Thinning::ForBacklash(backlash) = self.profile.thinning {
            share_backlash(&mut form, backlash * self.pitch.diametral(), own_thinning);
        }
        form
    }
}

/// In modules: what a ring's tips keep to spare, for the tolerance of its bore. The figure is a judgement.
const RING_TIP_ALLOWANCE: f64 = 0.01;

/// Turns the tips down to keep the standard clearance, unless their diameters are given. Lengths here are in modules.
///
/// Shifted teeth move their centres apart by less than their tips grow, so each tip comes nearer to its mate's root.
/// Ro = C − (Rr of the mate) − (b − a), and never more than a full addendum (KHK, table 4.3, at second hand). A ring's
/// tips also stop where the pinion's involute begins: Ro² = Rb² + (C sin φw + start)².
pub fn shorten_tips(form: &mut Form) {
    if form.gear_type.is_rack() {
        return;
    }
    let Ok(Mounted {
        centers_modules: centers,
        operating,
    }) = form.mounted()
    else {
        return;
    };
    let signed_centers = form.gear_type.sign() * centers;
    let shifted_radius = each(|m| form.basic_rack.pitch_radius(form.count(m)) + form.shift[m]);
    let mut tips = each(|m| {
        let room = signed_centers - shifted_radius[m.mate()];
        form.basic_rack.addendum + shifted_radius[m].min(room)
    });
    if form.gear_type.is_ring() {
        let start = Flank::new(&form.basic_rack, &form.tooth(Member::Pinion)).start;
        let ring = form.tooth(Member::Gear);
        let clear = ring.base_radius.hypot(centers * operating.sin + start);
        // A ring's radii are negative, so the lesser is the larger bore.
        tips[Member::Gear] = tips[Member::Gear].min(-clear - RING_TIP_ALLOWANCE);
    }
    form.tip_radius = each(|m| form.tip_radius[m].or(Some(tips[m].abs())));
}

/// Thins the teeth until they have this backlash, in modules. The members with no thickness of their own share the work.
/// Thinning one tooth by t adds t cos φt / (cos φw cos ψ) to the backlash.
fn share_backlash(form: &mut Form, backlash: f64, own_thinning: [Option<f64>; 2]) {
    let Ok(mesh) = Mesh::new(form) else { return };
    let missing = (backlash - mesh.backlash()) * mesh.operating.cos * form.basic_rack.helix.cos
        / form.basic_rack.transverse.cos;
    let sharers = own_thinning.iter().filter(|own| own.is_none()).count() as f64;
    for member in Member::BOTH {
        if own_thinning[member].is_none() {
            form.thinning[member] += missing / sharers;
        }
    }
}
