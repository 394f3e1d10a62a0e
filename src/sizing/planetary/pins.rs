//! What comes on a planet's pin and its bearing, and the thrusts.

use super::Set;
use crate::geometry::planetary::{SetMember, SetMesh, SetShaft};
use crate::rating::Step;
use crate::rating::planets::PinLoad;

impl Set {
    /// In rpm on its pin, in a cycle's fastest step: what its bearing must stand.
    pub fn greatest_planet_speed(&self) -> Option<f64> {
        let top_speed = self
            .rated()
            .map_or(1.0, |[with_sun, _]| with_sun.drive.load.top_speed());
        Some(self.planet_speed()? * top_speed)
    }

    /// On the planet that carries most, with no allowance for shock. Of a cycle it is the greatest of any step, which may be a
    /// light and fast one.
    pub fn pin_load(&self) -> Option<PinLoad> {
        let in_heaviest = self.pin_load_in_heaviest_step()?;
        let in_step = |step: &Step| PinLoad {
            tangential: in_heaviest.tangential * step.torque,
            radial: in_heaviest.radial * step.torque,
            centrifugal: in_heaviest.centrifugal * step.speed.powi(2),
        };
        let steps = self.rated()?[SetMesh::Sun].drive.load.steps();
        steps
            .iter()
            .map(in_step)
            .max_by(|a, b| a.whole().total_cmp(&b.whole()))
    }

    fn pin_load_in_heaviest_step(&self) -> Option<PinLoad> {
        let [with_sun, with_ring] = self.rated()?.map(|rated| &rated.rating);
        let carrier_rpm = self.intake()?.rpm
            * self
                .arrangement
                .speed(SetShaft::Carrier, self.teeth.basic_ratio());
        Some(PinLoad {
            tangential: with_sun.running.motion.tangential + with_ring.running.motion.tangential,
            radial: with_sun.radial() - with_ring.radial(),
            centrifugal: PinLoad::centrifugal(
                self.mass_of(SetMember::Planet)?,
                self.centers(),
                carrier_rpm,
            ),
        })
    }

    /// The same at the peak, which is taken at a standstill. `None` with no peak.
    pub fn peak_pin_load(&self) -> Option<f64> {
        let motion = self.rated()?[SetMesh::Sun].rating.running.motion;
        let at_rest = PinLoad {
            centrifugal: 0.0,
            ..self.pin_load_in_heaviest_step()?
        };
        Some(at_rest.whole() * motion.peak? / motion.tangential)
    }

    /// In lbf in. A helical planet's two thrusts cancel, but act on opposite sides of it: M = Σ Wa rw.
    pub fn tilting_moment(&self) -> Option<f64> {
        let mut moment = 0.0;
        for (mesh, rated) in SetMesh::BOTH.into_iter().zip(self.rated()?) {
            let diameters = rated.drive.pair.diameters(&rated.rating.shape.mesh);
            moment += rated.rating.axial() * diameters[self.seat(mesh).planet] / 2.0;
        }
        Some(moment)
    }

    /// On the sun, and the other way on the ring, in lbf. Kγ moves load between the planets, and adds none to this.
    pub fn thrust(&self) -> Option<f64> {
        let of_one = self.rated()?[SetMesh::Sun].rating.axial();
        Some(of_one * f64::from(self.teeth.planets) / self.mesh_load())
    }
}
