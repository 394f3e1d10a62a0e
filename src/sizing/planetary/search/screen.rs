//! The two meshes of some teeth, to be resized and rated many times. That is far quicker than solving a set.

use crate::design::Field;
use crate::geometry::planetary::{Seat, SetFit, SetMember, SetMesh};
use crate::geometry::{BasicRack, Member, Pair, Pitch, each};
use crate::rating::{Drive, FaceTrials, Metal, Quality, Rating, Safety, Shape, mass, rate_shape};
use crate::sizing::faces::narrowest;
use crate::sizing::planetary::SetDraft;
use crate::sizing::planetary::sizes::Size;
use crate::sizing::search::sizer::Sizer;
use crate::sizing::{Draft, Fit, LoadDraft};

/// What some faces come to.
#[derive(Clone, Copy, PartialEq)]
pub enum Strength {
    /// The place of the narrowest that carries the load.
    From(usize),
    TooWeak,
    /// The widest is so weak that no finer pitch passes with a face of as many modules.
    Hopeless,
}

/// A set's mass in lb, for any face.
pub struct MassByFace {
    in_gap: f64,
    per_inch: f64,
}

impl MassByFace {
    /// Those of these rising faces that leave the set under this mass.
    pub fn lighter_faces<'a>(&self, faces: &'a [f64], mass_to_beat: f64) -> &'a [f64] {
        &faces[..faces.partition_point(|face| self.in_gap + self.per_inch * face < mass_to_beat)]
    }
}

struct MeshScreen {
    seat: Seat,
    loading: LoadDraft,
    /// At the first pitch.
    first: Pair,
    /// Whether the set settles these in modules, so that they grow with the teeth.
    centers_scale: bool,
    backing_scales: bool,
    drive: Drive,
    /// At the present pitch, once it is asked for.
    shape: Option<Shape>,
}

/// Each call works on what the last one left: `resize` sets the pitch, `strength` the metals and the quality, and `will_do` and
/// `quality` then speak of those.
pub struct Screen<'a> {
    sizer: &'a Sizer,
    meshes: [MeshScreen; 2],
    /// Whether a given length shapes the teeth, so that each pitch has another shape.
    form_varies: bool,
    basic_rack: BasicRack,
}

impl MeshScreen {
    fn new(draft: &SetDraft, size: Size, mesh: SetMesh, metals: &[Metal; 3]) -> Option<Self> {
        let plan = size.plan(size.pitch.inches(Pair::NOMINAL_FACE));
        let design = draft.planned_mesh(&plan, mesh).ok()?;
        let seat = size.fit.teeth.seat(mesh);
        let first = Draft::of(&design).ok()?.pair(&fit_of(&size, seat));
        let loading = LoadDraft::of(&design).ok()?;
        let drive = Drive {
            pair: first,
            load: loading.load.clone(),
            quality: Quality(Quality::COARSEST),
            metals: each(|member| metals[seat.in_set(member)]),
        };
        Some(Self {
            seat,
            loading,
            first,
            centers_scale: !design.is_chosen(Field::Centers),
            backing_scales: !design.is_chosen(Field::Rim(Member::Gear)),
            drive,
            shape: None,
        })
    }

    fn resize(&mut self, pitch: Pitch) {
        let scale = pitch.module() / self.first.pitch.module();
        let pair = &mut self.drive.pair;
        pair.pitch = pitch;
        if self.centers_scale {
            pair.centers_in = self.first.centers_in.map(|inches| inches * scale);
        }
        if self.backing_scales {
            pair.backing = self.first.backing.map(|inches| inches * scale);
        }
    }

    /// Readies the drive to be rated in these metals. `None` if the teeth cannot be made or cannot mesh.
    fn ready(&mut self, metals: &[Metal; 3]) -> Option<()> {
        self.drive.metals = each(|member| metals[self.seat.in_set(member)]);
        self.drive.pair.check_rims().ok()?;
        if self.shape.is_none() {
            self.shape = self.loading.method.shape(&self.drive).ok();
        }
        let mesh = &self.shape.as_ref()?.mesh;
        self.drive.quality = self.loading.quality_for(&self.drive.pair, mesh);
        Some(())
    }

    /// `faces` rise, and there is at least one.
    fn strength(&mut self, sizer: &Sizer, faces: &[f64]) -> Strength {
        let Some(shape) = &self.shape else {
            return Strength::TooWeak;
        };
        let method = self.loading.method;
        let drive = &mut self.drive;
        drive.pair.face = faces[faces.len() - 1];
        let premises = method.premises(drive);
        let running = method.running(drive, shape);
        let trials = FaceTrials::new(method, drive, shape, &running);
        if trials.is_hopeless(drive) {
            return Strength::Hopeless;
        }
        if !premises.wider_face_is_no_weaker && fails_while_gaining(drive, &trials, faces) {
            return Strength::TooWeak;
        }
        let is_weak = |face: f64| {
            drive.pair.face = face;
            !sizer.carries(drive, shape, &trials.safety(drive))
        };
        let place = narrowest(faces, &trials, is_weak);
        if place < faces.len() {
            Strength::From(place)
        } else if premises.coarser_or_faster_is_no_weaker {
            Strength::Hopeless
        } else {
            Strength::TooWeak
        }
    }
}

/// Whether the widest spur face tires, though it is stronger than the one before it. A face gains strength until its load is
/// too uneven, and then loses it. So none that is narrower passes.
fn fails_while_gaining(drive: &mut Drive, trials: &FaceTrials, faces: &[f64]) -> bool {
    let [.., before, widest] = *faces else {
        return false;
    };
    if drive.pair.profile.is_helical() {
        return false;
    }
    let mut margin = |face: f64| {
        drive.pair.face = face;
        let governing = Safety::governing(&trials.safety(drive));
        governing.factor / governing.needed
    };
    let at_widest = margin(widest);
    at_widest < 1.0 && margin(before) < at_widest
}

pub fn fit_of(size: &Size, seat: Seat) -> Fit {
    Fit {
        pitch: size.pitch,
        teeth: each(|member| size.fit.teeth.of(seat.in_set(member))).into(),
        shift: each(|member| size.fit.shifts[seat.in_set(member)]),
        is_exact: true,
        helix: None,
    }
}

impl<'a> Screen<'a> {
    /// `None` if either mesh cannot be drafted.
    pub fn new(
        draft: &SetDraft,
        sizer: &'a Sizer,
        fit: SetFit,
        pitch: Pitch,
        metals: &[Metal; 3],
    ) -> Option<Self> {
        let size = Size { fit, pitch };
        let with_sun = MeshScreen::new(draft, size, SetMesh::Sun, metals)?;
        let with_ring = MeshScreen::new(draft, size, SetMesh::Ring, metals)?;
        let ring = &with_ring.first.blanks[Member::Gear];
        let is_ring_sized = ring.tip_diameter.is_some() || ring.thickness.is_some();
        Some(Self {
            sizer,
            meshes: [with_sun, with_ring],
            form_varies: draft.pair.form_varies_with_pitch() || is_ring_sized,
            basic_rack: draft.pair.profile.basic_rack(pitch),
        })
    }

    pub fn resize(&mut self, pitch: Pitch) {
        let basic_rack = self.sizer.draft.profile.basic_rack(pitch);
        let keeps_shape = !self.form_varies && basic_rack == self.basic_rack;
        self.basic_rack = basic_rack;
        for mesh in &mut self.meshes {
            mesh.resize(pitch);
            if !keeps_shape {
                mesh.shape = None;
            }
        }
    }

    /// Whether finer teeth are sure to be the weaker. They need not be where a rim, a tip or a helical face stays as it is.
    pub fn weakens_with_pitch(&self) -> bool {
        let draft = &self.sizer.draft;
        self.meshes[SetMesh::Ring].backing_scales
            && draft.rims == [None; 2]
            && draft.tip_diameter == [None; 2]
            && !(draft.profile.is_helical() && draft.face.is_some())
    }

    /// In inches.
    pub fn outside_diameter(&self) -> f64 {
        let pair = &self.meshes[SetMesh::Ring].drive.pair;
        pair.ring_diameter().unwrap_or(f64::INFINITY)
    }

    /// In inches.
    pub fn centers(&self, fit: &SetFit) -> f64 {
        self.meshes[SetMesh::Sun]
            .drive
            .pair
            .pitch
            .inches(fit.centers)
    }

    pub fn mass(&self, metals: &[Metal; 3]) -> MassByFace {
        let [with_sun, with_ring] = &self.meshes;
        let mut densities = metals.each_ref().map(|metal| metal.elastic.density);
        densities[SetMember::Planet] *= f64::from(with_sun.seat.planets);
        let inside = each(|member| densities[with_sun.seat.in_set(member)]);
        let around = [0.0, densities[SetMember::Ring]];
        let with_face = |face: f64| {
            let widened = |mesh: &MeshScreen| Pair {
                face,
                ..mesh.drive.pair
            };
            mass(&widened(with_sun), inside) + mass(&widened(with_ring), around)
        };
        let is_herringbone = with_sun.first.profile.herringbone.is_some();
        let in_gap = if is_herringbone { with_face(0.0) } else { 0.0 };
        MassByFace {
            in_gap,
            per_inch: with_face(1.0) - in_gap,
        }
    }

    /// Of both meshes. The sun's goes first, since it is nearly always the weaker.
    pub fn strength(&mut self, metals: &[Metal; 3], faces: &[f64]) -> Strength {
        let [with_sun, with_ring] = &mut self.meshes;
        if with_sun.ready(metals).is_none() {
            return Strength::TooWeak;
        }
        let of_sun = with_sun.strength(self.sizer, faces);
        let (Strength::From(first), Some(shape)) = (of_sun, &with_sun.shape) else {
            return of_sun;
        };

        // The sun's mesh settles the planet's tips.
        let tip_radius = shape.mesh.teeth[with_sun.seat.planet].tip_radius;
        let pair = &mut with_ring.drive.pair;
        pair.blanks[Member::Pinion].tip_diameter = Some(pair.pitch.inches(2.0 * tip_radius));
        if with_ring.ready(metals).is_none() {
            return Strength::TooWeak;
        }
        match with_ring.strength(self.sizer, &faces[first..]) {
            Strength::From(more) => Strength::From(first + more),
            short => short,
        }
    }

    /// Whether both meshes, which `strength` has just found strong enough, will do with this face.
    pub fn will_do(&mut self, face: f64, accepts: impl Fn(&Drive, &Rating) -> bool) -> bool {
        self.meshes.iter_mut().all(|mesh| {
            mesh.drive.pair.face = face;
            mesh.shape.as_ref().is_some_and(|shape| {
                let rating = rate_shape(mesh.loading.method, &mesh.drive, shape);
                accepts(&mesh.drive, &rating)
            })
        })
    }

    /// The better of the two meshes'.
    pub fn quality(&self) -> Quality {
        let [with_sun, with_ring] = &self.meshes;
        with_sun.drive.quality.min(with_ring.drive.quality)
    }
}
