use super::{KINDS, answer, distance, in_mesh, involute, of_kind, section, volume};
use crate::export::drawing::{Allowance, Subject, placings};
use crate::export::solid::assembly::bodies;
use crate::export::solid::body::Body;
use crate::export::solid::mesh::{Mesh, triangle_count};
use crate::export::solid::xy::Xy;
use crate::export::tests::planetary::{FIVE_PLANETS, FLANK_GAP, THREE_PLANETS};
use crate::geometry::outline::Point;
use crate::rating::tests::assert_near;
use crate::units::MM_PER_INCH;
use std::collections::HashSet;
use std::f64::consts::PI;

/// Each side belongs to two triangles, which run along it opposite ways.
#[track_caller]
fn assert_closed(mesh: &Mesh, name: &str) {
    let mut sides = HashSet::new();
    for &[a, b, c] in &mesh.triangles {
        for side in [[a, b], [b, c], [c, a]] {
            assert!(side[0] != side[1] && sides.insert(side), "{name}");
        }
    }
    assert!(
        sides.iter().all(|&[a, b]| sides.contains(&[b, a])),
        "{name}"
    );
}

fn volume_of(mesh: &Mesh) -> f64 {
    let corners = |triangle: &[usize; 3]| triangle.map(|vertex| mesh.vertices[vertex]);
    volume(mesh.triangles.iter().map(corners))
}

fn area(points: &[Point]) -> f64 {
    let next = points.iter().cycle().skip(1);
    let twice = points.iter().zip(next).map(|(a, b)| a.0 * b.1 - a.1 * b.0);
    twice.sum::<f64>() / 2.0
}

#[test]
fn every_kind_is_closed_and_has_its_outlines_area_times_its_face() {
    let allowances = [(0.0, 0.0), (0.2, 0.0), (0.0, 0.15)].map(|(kerf, inset)| Allowance {
        kerf: kerf / MM_PER_INCH,
        inset: inset / MM_PER_INCH,
    });
    for (place, kind) in KINDS.into_iter().enumerate() {
        let answer = of_kind(kind);
        let sheet = &answer.meshes()[0];
        // Kinds take a kerf and an inset in turn.
        for allowance in [allowances[0], allowances[1 + place % 2]] {
            let bodies = bodies(&answer, Subject::Pair, allowance).unwrap();
            let placing = &placings(&answer, Subject::Pair).unwrap()[0];
            let outlines = allowance.outlines(sheet, Subject::Pair, placing);
            for (body, outline) in bodies.iter().zip(outlines.unwrap()) {
                let mesh = Mesh::of(body).unwrap();
                assert_closed(&mesh, kind);
                assert!(triangle_count(body).abs_diff(mesh.triangles.len()) <= 8);
                if kind.contains("gap") {
                    continue;
                }
                let circle = PI * outline.circle_radius.unwrap_or(0.0).powi(2);
                let shaped = outline.keyed_bore.as_deref().map_or(0.0, area);
                let wanted = 4.0 * (area(&outline.points) - circle - shaped).abs();
                let share = volume_of(&mesh) / wanted;
                assert!((share - 1.0).abs() < 0.001, "{kind}: {share}");
            }
        }
    }
}

#[test]
fn a_gap_adds_a_disc_just_under_the_roots() {
    let volume_with = |gap: &str| {
        let kind =
            format!("helix_angle: 30, herringbone: true, gap: {gap}}}\npinion: {{bore: 10}}");
        volume_of(&Mesh::of(&in_mesh(&of_kind(&kind))[0]).unwrap())
    };
    // The dedendum is 1.25 modules, and the groove goes 0.25 deeper.
    let floor = 20.0 / 30_f64.to_radians().cos() - 1.5 * 2.0;
    let disc = 3.0 * PI * (floor * floor - 5.0 * 5.0);
    assert_near((volume_with("3") - volume_with("0")) / disc, 1.0, 0.001);
}

#[test]
fn a_twisted_flank_is_within_a_thousandth_of_a_module_at_any_height() {
    for (teeth, helix) in [(12, 30.0), (20, 0.0), (25, 45.0), (100, 20.0), (300, 15.0)] {
        let body = &in_mesh(&answer(&format!(
            "units: si\ngeometry: {{module: 1, pinion_teeth: {teeth}, helix_angle: {helix}, hand: right, face_width: 2, thinning: 0}}"
        )))[0];
        let mesh = Mesh::of(body).unwrap();
        let radius = f64::from(teeth) / f64::to_radians(helix).cos() / 2.0;
        for step in 1..20 {
            let z = 0.1013 * f64::from(step);
            let turn = Xy::at_angle(z * f64::to_radians(helix).tan() / radius);
            let mut cut = section(body, &mesh, z);
            cut.retain(|[start, _]| (*start - turn * radius).length() < 3.0);
            for point in involute(teeth, helix) {
                for flank in [point, Xy::new(point.x, -point.y)] {
                    let off = distance(flank.turned(turn), &cut);
                    assert!(off < 0.001, "{teeth} teeth at {z}: {off}");
                }
            }
        }
    }
}

/// Whether the second's ends lie on either side of the first's line.
fn straddles([a, b]: [Xy; 2], [c, d]: [Xy; 2]) -> bool {
    (b - a).cross(c - a) * (b - a).cross(d - a) < 0.0
}

/// The least distance between two bodies at a height. It fails if their sections cross.
#[track_caller]
fn clearance(first: &Body, second: &Body, z: f64) -> f64 {
    let [first, second] = [first, second].map(|body| section(body, &Mesh::of(body).unwrap(), z));
    let mut least = f64::INFINITY;
    for &one in &first {
        let near = |other: &&[Xy; 2]| (other[0].x - one[0].x).abs() < 5.0;
        for &other in second.iter().filter(near) {
            assert!(!(straddles(one, other) && straddles(other, one)), "at {z}");
            least = least.min(distance(one[0], &[other]));
        }
    }
    least
}

#[test]
fn mates_clear_each_other_by_their_backlash_right_across_the_face() {
    for kind in [1, 3, 6, 8, 9].map(|place| KINDS[place]) {
        let bodies = in_mesh(&of_kind(kind));
        for z in [1.3, bodies[0].walls.last().unwrap().top.z - 0.3] {
            // The usual thinning is 0.024 modules for each tooth, and half of the backlash lies on each flank.
            let gap = clearance(&bodies[0], &bodies[1], z);
            assert!((0.03..0.07).contains(&gap), "{kind} at {z}: {gap}");
        }
    }
}

#[test]
fn an_idler_meshes_with_both_of_its_mates() {
    for (idler, place, angle) in [("pinion", 0, 180), ("gear", 1, 180), ("gear", 1, 113)] {
        let bodies = in_mesh(&answer(&format!(
            "units: si\nduty: {{power: 0.2, input_speed: 900}}\n{idler}: {{idler: true}}
geometry: {{module: 2, face_width: 4, pinion_teeth: 20, gear_teeth: 27, helix_angle: 20, third_gear_teeth: 23, idler_angle: {angle}}}"
        )));
        assert_eq!(bodies[2].name, "third-gear");
        let from_idler = |body: &Body| {
            let idler = bodies[place].origin;
            Xy::new(body.origin[0] - idler[0], body.origin[1] - idler[1])
        };
        let between = from_idler(&bodies[1 - place]).angle_to(from_idler(&bodies[2]));
        assert_near(between.abs().to_degrees(), f64::from(angle), 1e-6);
        let gap = clearance(&bodies[place], &bodies[2], 3.3);
        assert!((0.03..0.07).contains(&gap), "{idler} at {angle}: {gap}");
    }
}

#[test]
fn a_trains_stages_stand_apart_on_their_shared_shafts() {
    let answer = answer("duty: {power: 2, input_speed: 1750, output_speed: 120}\nstages: 2");
    let bodies = in_mesh(&answer);
    let names: Vec<&str> = bodies.iter().map(|body| body.name.as_str()).collect();
    assert_eq!(
        names,
        [
            "stage1-pinion",
            "stage1-gear",
            "stage2-pinion",
            "stage2-gear"
        ]
    );
    assert_near(bodies[1].origin[0], bodies[2].origin[0], 1e-9);
    let first_face = answer.meshes()[0].gears().face * MM_PER_INCH;
    assert_near(bodies[1].walls[0].top.z, first_face, 1e-9);
    assert!(bodies[2].origin[2] > first_face);
}

#[test]
fn a_sets_planets_clear_both_mates_at_every_height() {
    let helices = [
        (THREE_PLANETS, "helix_angle: 20, hand: left"),
        (FIVE_PLANETS, "helix_angle: 25, herringbone: true, gap: 0"),
        // Here the planet is the pinion of both its meshes.
        (
            "units: si\nplanetary: {planets: 4}\ngeometry: {module: 1, sun_teeth: 41, planet_teeth: 19, ring_teeth: 79, face_width: 8}",
            "helix_angle: 15",
        ),
    ];
    for (file, helix) in helices {
        let bodies = in_mesh(&answer(
            &file.replace("face_width: 8", &format!("face_width: 6, {helix}")),
        ));
        let meshes: Vec<Mesh> = bodies.iter().map(|body| Mesh::of(body).unwrap()).collect();
        let ring = bodies.len() - 1;
        let names = [0, 1, ring].map(|place| bodies[place].name.as_str());
        assert_eq!(names, ["sun", "planet1", "ring"]);
        for mesh in &meshes {
            assert_closed(mesh, helix);
        }
        for z in [0.1, 1.7, 2.9, 4.3, 5.9] {
            let cut = |place: usize| section(&bodies[place], &meshes[place], z);
            let sections: Vec<Vec<[Xy; 2]>> = (0..=ring).map(cut).collect();
            for planet in &sections[1..ring] {
                for mate in [0, ring] {
                    let gap = gap_between(planet, &sections[mate]);
                    assert!(FLANK_GAP.contains(&gap), "{helix} at {z}: {gap}");
                }
            }
        }
    }
}

/// The same as `clearance`, of sections too long to compare side by side. Their sides are under a millimetre or two.
#[track_caller]
fn gap_between(planet: &[[Xy; 2]], mate: &[[Xy; 2]]) -> f64 {
    let mut mate = mate.to_vec();
    mate.sort_by(|a, b| a[0].x.total_cmp(&b[0].x));
    let mut least = f64::INFINITY;
    for &one in planet {
        let from = mate.partition_point(|other| other[0].x < one[0].x - 2.0);
        let to = mate.partition_point(|other| other[0].x < one[0].x + 2.0);
        for &other in &mate[from..to] {
            if (other[0].y - one[0].y).abs() < 2.0 {
                assert!(!(straddles(one, other) && straddles(other, one)));
                least = least.min(distance(one[0], &[other]));
            }
        }
    }
    least
}
