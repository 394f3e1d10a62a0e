//! Where a falling function comes to 0, in few trials.

/// The ends are taken to have met once they are this near.
const NEAR: f64 = 1e-11;
/// Each step up is twice the last, so this many pass any figure that a design can have.
const MOST_STEPS_UP: usize = 6;
/// The same for the steps down, whose overshoot doubles.
const MOST_STEPS_DOWN: usize = 10;
const FIRST_OVERSHOOT: f64 = 0.03;
/// Only a function with a jump takes so many.
const MOST_STEPS_IN: usize = 100;

#[derive(Clone, Copy)]
struct Point {
    x: f64,
    y: f64,
}

/// The greatest x at which `f` is not negative, given that f(0) is `at_zero` and that the slope is about −1.
///
/// It steps out until the sign changes, and then closes in by false position. An end that stays put twice has its height
/// halved, so that both ends move (the Illinois rule: Dowell and Jarratt, BIT 11, 1971).
pub fn falling_root(at_zero: f64, mut f: impl FnMut(f64) -> f64) -> f64 {
    if at_zero.abs() < NEAR || !at_zero.is_finite() {
        return at_zero;
    }
    let start = Point { x: 0.0, y: at_zero };
    let [low, high] = if at_zero > 0.0 {
        stepping_up(start, &mut f)
    } else {
        stepping_down(start, &mut f)
    };
    close_in(low, high, f)
}

/// The last two points, of which the second is negative unless the steps ran out.
fn stepping_up(start: Point, mut f: impl FnMut(f64) -> f64) -> [Point; 2] {
    let mut low = start;
    let mut high = start;
    let mut step = start.y;
    for _ in 0..=MOST_STEPS_UP {
        low = high;
        high.x += step;
        high.y = f(high.x);
        step *= 2.0;
        if high.y < 0.0 {
            break;
        }
    }
    [low, high]
}

/// The last two points, of which the first is not negative unless the steps ran out.
///
/// Each step goes little past where a slope of −1 would put the root. A longer one could leap over a short stretch that is
/// not negative, such as the loads between a resonance and an overload.
fn stepping_down(start: Point, mut f: impl FnMut(f64) -> f64) -> [Point; 2] {
    let mut low = start;
    let mut high = start;
    let mut overshoot = FIRST_OVERSHOOT;
    for _ in 0..MOST_STEPS_DOWN {
        high = low;
        let to_root = if high.y.is_finite() { high.y } else { 0.0 };
        low.x += to_root - overshoot;
        low.y = f(low.x);
        overshoot *= 2.0;
        if low.y >= 0.0 {
            break;
        }
    }
    [low, high]
}

/// `low` is where it is not negative, and `high` where it is.
fn close_in(mut low: Point, mut high: Point, mut f: impl FnMut(f64) -> f64) -> f64 {
    if low.y < 0.0 {
        return f64::NEG_INFINITY;
    }
    let mut moved_low = None;
    for _ in 0..MOST_STEPS_IN {
        if high.x - low.x < NEAR || low.y < NEAR {
            break;
        }
        let mut x = low.x + (high.x - low.x) * low.y / (low.y - high.y);
        let is_between = x > low.x && x < high.x;
        if !is_between {
            x = (low.x + high.x) / 2.0;
        }
        let point = Point { x, y: f(x) };
        let moves_low = point.y >= 0.0;
        let (moving, staying) = if moves_low {
            (&mut low, &mut high)
        } else {
            (&mut high, &mut low)
        };
        *moving = point;
        if moved_low == Some(moves_low) {
            staying.y /= 2.0;
        }
        moved_low = Some(moves_low);
    }
    low.x
}

#[test]
fn it_finds_the_root_of_a_curve_a_kink_and_a_jump() {
    let assert_finds = |f: fn(f64) -> f64, root: f64| {
        let found = falling_root(f(0.0), f);
        assert!((found - root).abs() < 1e-9, "{found} is not {root}");
        assert!(f(found) >= 0.0);
    };
    assert_finds(|x| 3.0 - x.exp(), 3_f64.ln());
    assert_finds(|x| -1.0 - 0.3 * x, -1.0 / 0.3);
    assert_finds(|x| if x < -2.5 { -1.0 } else { -1.0 - 0.5 * x }, -2.0);
    assert_finds(|x| (2.0 - x).min(5.0 - 4.0 * x), 1.25);
    assert_finds(|x| if x < 0.7 { 1.0 } else { f64::NEG_INFINITY }, 0.7);
}
