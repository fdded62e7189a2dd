//! How much memory the process may have: the least of the machine's, its control group's and its own limits.

use std::path::Path;

/// Address space that a thread reserves without using it: its stack, and an arena of the allocator.
const RESERVED_BY_A_THREAD: u64 = 72 << 20;

pub struct Cap {
    pub bytes: u64,
    /// What sets it, as the start of "… 4 GB".
    pub origin: &'static str,
}

/// Where there is no /proc to say it.
#[cfg(not(target_os = "linux"))]
fn installed_otherwise() -> Option<u64> {
    let mut system = sysinfo::System::new();
    system.refresh_memory();
    Some(system.total_memory()).filter(|&bytes| bytes > 0)
}

#[cfg(target_os = "linux")]
fn installed_otherwise() -> Option<u64> {
    None
}

/// Where none can be read, a generous guess.
pub fn lowest(threads: usize) -> Cap {
    lowest_of(threads, &|path| std::fs::read_to_string(path).unwrap_or_default())
}

fn lowest_of(threads: usize, read: &dyn Fn(&Path) -> String) -> Cap {
    let number_after = |path: &str, label: &str| {
        read(Path::new(path)).split_once(label)?.1.split_whitespace().next()?.parse::<u64>().ok()
    };
    let left_by_limit = |limit: &str, used: &str, reserved: u64| {
        let used = number_after("/proc/self/status", used).unwrap_or(0) << 10;
        Some(number_after("/proc/self/limits", limit)?.saturating_sub(used + reserved))
    };
    let installed = number_after("/proc/meminfo", "MemTotal:").map(|kibibytes| kibibytes << 10);
    let installed = installed.or_else(installed_otherwise).unwrap_or(64 << 30);
    let others = [
        (of_control_group(read), "this job or container is allowed"),
        (left_by_limit("Max address space", "VmSize:", RESERVED_BY_A_THREAD * threads as u64), "ulimit -v leaves"),
        (left_by_limit("Max data size", "VmData:", 0), "ulimit -d leaves"),
    ];
    let others = others.into_iter().filter_map(|(bytes, origin)| Some(Cap { bytes: bytes?, origin }));
    let machine = Cap { bytes: installed, origin: "this machine has" };
    others.fold(machine, |lowest, cap| if cap.bytes < lowest.bytes { cap } else { lowest })
}

/// A group is bound by those above it too: Slurm sets the limit on the job, and runs each task some levels below.
fn of_control_group(read: &dyn Fn(&Path) -> String) -> Option<u64> {
    let memberships = read(Path::new("/proc/self/cgroup"));
    let limit = |line: &str| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let (root, file) = match controllers {
            "" => ("/sys/fs/cgroup", "memory.max"),
            _ if controllers.split(',').any(|name| name == "memory") => {
                ("/sys/fs/cgroup/memory", "memory.limit_in_bytes")
            }
            _ => return None,
        };
        let groups = Path::new(group.trim_start_matches('/')).ancestors();
        groups.filter_map(|group| read(&Path::new(root).join(group).join(file)).trim().parse().ok()).min()
    };
    memberships.lines().filter_map(limit).min()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cap(files: &[(&str, &str)]) -> u64 {
        let read = |path: &Path| files.iter().find(|file| Path::new(file.0) == path).map_or("", |file| file.1).into();
        lowest_of(1, &read).bytes
    }

    #[test]
    fn a_job_is_bound_by_the_groups_above_its_task() {
        let unified = [
            ("/proc/self/cgroup", "0::/slurm/job_7/step_0/task_0\n"),
            ("/sys/fs/cgroup/slurm/job_7/step_0/task_0/memory.max", "max\n"),
            ("/sys/fs/cgroup/slurm/job_7/memory.max", "5000\n"),
            ("/sys/fs/cgroup/memory.max", "9000\n"),
        ];
        let legacy = [
            ("/proc/self/cgroup", "5:cpu:/other\n4:memory:/slurm/job_7\n"),
            ("/sys/fs/cgroup/memory/slurm/memory.limit_in_bytes", "3000\n"),
        ];
        assert_eq!([cap(&unified), cap(&legacy), cap(&[("/proc/meminfo", "MemTotal: 2 kB\n")])], [5000, 3000, 2048]);
    }
}
