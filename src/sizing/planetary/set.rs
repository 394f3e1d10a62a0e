//! A planetary stage with nothing left open.

use super::sharing::{Share, mesh_load};
use crate::design::{Design, Field};
use crate::geometry::planetary::{Arrangement, Seat, SetMember, SetMesh, SetShaft, SetTeeth};
use crate::geometry::{Gears, Member, Overall, Pitch, StageSpan, Tooth};
use crate::rating::{Effort, Rotation, TORQUE_PER_HP_RPM, mass};
use crate::sizing::{Intake, Rated, Solved, duty};

/// One mesh of the planet that carries most, as seen from the carrier.
#[derive(Clone, Debug)]
pub struct SolvedMesh {
    pub design: Design,
    pub solved: Solved,
}

#[derive(Clone, Debug)]
pub struct Set {
    pub design: Design,
    pub teeth: SetTeeth,
    pub arrangement: Arrangement,
    /// The sun's and the ring's.
    pub meshes: [SolvedMesh; 2],
}

/// The mesh that a gear is read from, and which member it is there. The planet is read from the sun's.
#[derive(Clone, Copy)]
pub struct Home {
    pub mesh: SetMesh,
    pub member: Member,
}

/// Its gears.
impl Set {
    pub fn take_words_of(&mut self, other: &Design) {
        self.design.take_words_of(other);
        for mesh in &mut self.meshes {
            mesh.design.take_words_of(other);
        }
    }

    pub fn seat(&self, mesh: SetMesh) -> Seat {
        self.teeth.seat(mesh)
    }

    pub fn home(&self, member: SetMember) -> Home {
        let planet = self.seat(SetMesh::Sun).planet;
        match member {
            SetMember::Sun => Home {
                mesh: SetMesh::Sun,
                member: planet.mate(),
            },
            SetMember::Planet => Home {
                mesh: SetMesh::Sun,
                member: planet,
            },
            SetMember::Ring => Home {
                mesh: SetMesh::Ring,
                member: Member::Gear,
            },
        }
    }

    pub fn gears(&self, mesh: SetMesh) -> Gears<'_> {
        self.meshes[mesh].solved.gears()
    }

    pub fn tooth(&self, member: SetMember) -> &Tooth {
        let home = self.home(member);
        &self.gears(home.mesh).teeth[home.member]
    }

    pub fn pitch(&self) -> Pitch {
        self.gears(SetMesh::Sun).pitch
    }

    /// From the sun's axis to a planet's, in inches.
    pub fn centers(&self) -> f64 {
        self.gears(SetMesh::Sun).centers()
    }

    /// Between neighbouring planets, in modules. `None` for one planet.
    pub fn tip_gap(&self) -> Option<f64> {
        let centers = self.centers() * self.pitch().diametral();
        self.teeth
            .tip_gap(centers, self.tooth(SetMember::Planet).tip_radius)
    }

    /// Whether all the planets go in, and clear each other.
    pub fn goes_together(&self) -> bool {
        self.teeth.assembles() && self.tip_gap().is_none_or(|gap| gap > 0.0)
    }

    /// Over the ring's rim, in inches.
    pub fn outside_diameter(&self) -> f64 {
        self.gears(SetMesh::Ring).largest_diameter()
    }

    pub fn overall(&self) -> Overall {
        Overall {
            length: self.outside_diameter(),
            height: self.outside_diameter(),
            width: self.gears(SetMesh::Ring).whole_width(),
        }
    }

    pub fn span(&self) -> StageSpan {
        StageSpan {
            input_radius: self.outside_diameter() / 2.0,
            output_radius: self.outside_diameter() / 2.0,
            offset: 0.0,
            width: self.overall().width,
        }
    }

    /// Of one such gear, in lb. `None` with no load.
    pub fn mass_of(&self, member: SetMember) -> Option<f64> {
        let home = self.home(member);
        let drive = &self.meshes[home.mesh].solved.rated()?.drive;
        let mut densities = [0.0; 2];
        densities[home.member] = drive.metals[home.member].elastic.density;
        Some(mass(&drive.pair, densities))
    }

    /// Of the sun, all the planets and the ring, in lb. The carrier is left out.
    pub fn mass(&self) -> Option<f64> {
        let planets = f64::from(self.teeth.planets) * self.mass_of(SetMember::Planet)?;
        Some(self.mass_of(SetMember::Sun)? + planets + self.mass_of(SetMember::Ring)?)
    }
}

/// Its speeds and its loads. Of a cycle they are the heaviest step's.
impl Set {
    /// Both meshes, if it has a load.
    pub fn rated(&self) -> Option<[&Rated; 2]> {
        let [with_sun, with_ring] = &self.meshes;
        Some([with_sun.solved.rated()?, with_ring.solved.rated()?])
    }

    /// The mesh with the least to spare, or the one that fails if only one does.
    pub fn governing(&self) -> SetMesh {
        let standing =
            |mesh: &SolvedMesh| (mesh.solved.passes(), mesh.solved.rated().map(Rated::margin));
        let [with_sun, with_ring] = &self.meshes;
        if standing(with_ring) < standing(with_sun) {
            SetMesh::Ring
        } else {
            SetMesh::Sun
        }
    }

    /// The mesh that sets the capacity, if it has a load.
    pub fn weakest(&self) -> Option<SetMesh> {
        let [with_sun, with_ring] = self.rated()?.map(Rated::headroom);
        Some(if with_ring < with_sun {
            SetMesh::Ring
        } else {
            SetMesh::Sun
        })
    }

    /// How many times its load it would carry.
    pub fn headroom(&self) -> Option<f64> {
        Some(self.rated()?[self.weakest()?].headroom())
    }

    /// The input's speed over the output's.
    pub fn reduction(&self) -> f64 {
        self.arrangement.reduction(self.teeth.basic_ratio())
    }

    /// The faster shaft's speed over the slower's.
    pub fn ratio(&self) -> f64 {
        self.arrangement.ratio(self.teeth.basic_ratio())
    }

    pub fn efficiency(&self) -> f64 {
        let of_mesh = self.design.number_or_usual(Field::Efficiency);
        self.arrangement
            .efficiency(self.teeth.basic_ratio(), of_mesh * of_mesh)
    }

    /// Kγ.
    pub fn mesh_load(&self) -> f64 {
        mesh_load(&self.design, self.teeth.planets)
    }

    /// `None` with no load. It is worked back from the sun's mesh, so that the two cannot disagree.
    pub fn intake(&self) -> Option<Intake> {
        let Rated { drive, rating, .. } = self.meshes[SetMesh::Sun].solved.rated()?;
        let share = Share::of(
            &self.design,
            self.teeth,
            self.arrangement,
            self.seat(SetMesh::Sun),
        );
        let torque = rating.torques(drive)[Member::Pinion] / share.torque;
        let rpm = drive.speeds()[Member::Pinion] / share.speed;
        let power = torque * rpm / TORQUE_PER_HP_RPM;
        let effort = match duty::running(&self.design).ok()?.effort {
            Effort::Power(_) => Effort::Power(power),
            Effort::OutputTorque(_) => Effort::OutputTorque(torque * self.reduction()),
            Effort::InputTorque(_) | Effort::Force(_) => Effort::InputTorque(torque),
        };
        Some(Intake {
            effort,
            rpm,
            torque,
            power,
        })
    }

    /// In rpm. `None` if no speed is given.
    pub fn input_speed(&self) -> Option<f64> {
        match self.intake() {
            Some(intake) if intake.rpm > 0.0 => Some(intake.rpm),
            _ => self.design.number(Field::InputSpeed),
        }
    }

    /// In rpm, without its sign.
    pub fn speed(&self, shaft: SetShaft) -> Option<f64> {
        Some(
            self.input_speed()?
                * self
                    .arrangement
                    .speed(shaft, self.teeth.basic_ratio())
                    .abs(),
        )
    }

    /// A planet's speed on its pin, which is its bearing's: np′ = |ns − nc| zs / zp, in rpm.
    pub fn planet_speed(&self) -> Option<f64> {
        let of_sun = self
            .arrangement
            .speed_on_carrier(SetShaft::Sun, self.teeth.basic_ratio());
        Some(
            self.input_speed()? * of_sun.abs() * f64::from(self.teeth.sun)
                / f64::from(self.teeth.planet),
        )
    }

    /// In lbf in, without its sign and before any loss.
    pub fn torque(&self, shaft: SetShaft) -> Option<f64> {
        Some(
            self.intake()?.torque
                * self
                    .arrangement
                    .torque(shaft, self.teeth.basic_ratio())
                    .abs(),
        )
    }

    /// The way that a shaft turns. `None` for the one that is fixed.
    pub fn rotation(&self, shaft: SetShaft) -> Option<Rotation> {
        let speed = self.arrangement.speed(shaft, self.teeth.basic_ratio());
        (shaft != self.arrangement.fixed).then(|| self.as_the_input(speed > 0.0))
    }

    /// The way that a shaft is twisted from outside: by the driver, the load or the housing.
    pub fn twist(&self, shaft: SetShaft) -> Rotation {
        self.as_the_input(self.arrangement.torque(shaft, self.teeth.basic_ratio()) > 0.0)
    }

    fn as_the_input(&self, is_same_way: bool) -> Rotation {
        let of_input: Rotation = self.design.word_or_usual(Field::Rotation);
        if is_same_way {
            of_input
        } else {
            of_input.reversed()
        }
    }
}
