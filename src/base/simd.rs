//! Run-time choice of instruction set. A kernel is one piece of safe code, compiled for each level.

use std::sync::LazyLock;

/// The instruction sets that kernels are compiled for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Portable,
    Avx2,
    Avx512,
}

/// The best level that the processor has, or a lower one named in `RNGLAB_SIMD` (`portable` or `avx2`).
/// Never a higher one: the kernels' safety rests on that.
pub static LEVEL: LazyLock<Level> = LazyLock::new(|| {
    let cap = match std::env::var("RNGLAB_SIMD").as_deref() {
        Ok("portable") => Level::Portable,
        Ok("avx2") => Level::Avx2,
        _ => Level::Avx512,
    };
    detected().min(cap)
});

#[cfg(target_arch = "x86_64")]
fn detected() -> Level {
    use std::arch::is_x86_feature_detected as has;
    if !(has!("avx2")
        && has!("bmi1")
        && has!("bmi2")
        && has!("lzcnt")
        && has!("popcnt")
        && has!("pclmulqdq")
        && has!("fma"))
    {
        Level::Portable
    } else if has!("avx512f")
        && has!("avx512bw")
        && has!("avx512dq")
        && has!("avx512vl")
        && has!("avx512vpopcntdq")
        && has!("vpclmulqdq")
    {
        Level::Avx512
    } else {
        Level::Avx2
    }
}

#[cfg(not(target_arch = "x86_64"))]
fn detected() -> Level {
    Level::Portable
}

/// Marks a loop whose body is already a vector's worth of work. The compiler would otherwise vectorise across the
/// loop's turns as well, with gathers that make it ten times slower. In a branch, it keeps that a branch.
#[inline(always)]
pub fn one_turn_at_a_time() {
    std::hint::black_box(());
}

/// Defines a function that runs the best compilation of its body. What the body calls must be inlined to share in it, so
/// its outer loop should be a `for`: the compiler leaves a large `fold` or `for_each` out of line.
macro_rules! kernel {
    ($(#[$meta:meta])* $vis:vis fn $name:ident($($arg:ident: $type:ty),* $(,)?) $(-> $result:ty)? $body:block) => {
        $(#[$meta])*
        $vis fn $name($($arg: $type),*) $(-> $result)? {
            #[inline(always)]
            fn portable($($arg: $type),*) $(-> $result)? $body

            #[cfg(target_arch = "x86_64")]
            {
                #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt,fma")]
                fn avx2($($arg: $type),*) $(-> $result)? {
                    portable($($arg),*)
                }

                #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt,fma,avx512f,avx512bw,avx512dq,avx512vl,avx512vpopcntdq")]
                fn avx512($($arg: $type),*) $(-> $result)? {
                    portable($($arg),*)
                }

                match *$crate::base::simd::LEVEL {
                    // SAFETY: `LEVEL` is this high only if the processor has every feature enabled above.
                    $crate::base::simd::Level::Avx512 => return unsafe { avx512($($arg),*) },
                    // SAFETY: likewise.
                    $crate::base::simd::Level::Avx2 => return unsafe { avx2($($arg),*) },
                    $crate::base::simd::Level::Portable => {}
                }
            }
            portable($($arg),*)
        }
    };
}
pub(crate) use kernel;
