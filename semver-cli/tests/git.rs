//! The recipes of `docs/command.md`, run by a shell in a real git repository.
#![cfg(unix)]

use std::env;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;
use test_support::project::succeeds;

/// `main` and the maintenance branch `old` both end in a commit that has no tag.
const HISTORY: &str = r#"
    git init -q origin && cd origin && git checkout -q -b main
    git config user.name tests && git config user.email tests@example.invalid
    commit() { git commit -q --allow-empty -m "$1"; }
    release() { commit "$1"; git tag "$1"; }
    release app/v0.9.0 && git checkout -q -b old && release app/v0.9.1 && commit fix
    git checkout -q main && release app/v0.10.2 && git tag lib/v3.0.0
    release app/v1.0.0-rc.1 && commit work
"#;

/// The line of the manual that follows the comment that starts with `comment`.
fn recipe(comment: &str) -> &'static str {
    let page = include_str!("../../docs/command.md");
    page.split_once(&format!("\n# {comment}")).unwrap().1.lines().nth(1).unwrap()
}

/// A shell for `script`, which finds our `semver` and sees none of the user's git settings.
fn shell(dir: &TempDir, script: &str) -> Command {
    let ours = Path::new(env!("CARGO_BIN_EXE_semver")).parent().unwrap();
    let path = format!("{}:{}", ours.display(), env::var("PATH").unwrap());
    let mut command = Command::new("sh");
    command.args(["-ec", script]).current_dir(dir).env_clear();
    command.env("PATH", path).env("GIT_CONFIG_NOSYSTEM", "1");
    command
}

/// The exit status and the standard output of `script`.
fn run(dir: &TempDir, script: &str) -> (i32, String) {
    let output = shell(dir, script).output().unwrap();
    eprint!("{}", String::from_utf8_lossy(&output.stderr));
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap().trim_end().into())
}

/// A folder with the repository `origin`, and `ci`, a shallow clone of `branch` as CI makes it.
fn repositories(branch: &str) -> TempDir {
    let dir = TempDir::new().unwrap();
    succeeds(&mut shell(&dir, HISTORY));
    let clone = format!("git clone -q --depth 1 -b {branch} \"file://$PWD/origin\" ci");
    succeeds(&mut shell(&dir, &clone));
    dir
}

#[test]
#[ignore = "needs git"]
fn the_image_tag_is_that_of_the_commit() {
    let recipe = recipe("The image tag");
    for (commit, status, image) in [
        ("app/v0.10.2", 0, "app:0.10"),
        ("app/v0.9.1", 0, "app:0.9"),
        ("app/v1.0.0-rc.1", 1, ""),
        ("main", 1, ""),
    ] {
        let dir = repositories(commit);
        succeeds(&mut shell(&dir, &format!("git -C origin checkout -q {commit}")));
        for clone in ["origin", "ci"] {
            let output = run(&dir, &format!("cd {clone}; {recipe}"));
            assert_eq!(output, (status, image.into()), "{commit} in {clone}");
        }
    }
}

#[test]
#[ignore = "needs git"]
fn the_next_release_candidate_follows_the_tags_of_its_line() {
    let dir = repositories("main");
    let next = format!("cd origin; {}", recipe("The next release candidate"));
    assert_eq!(run(&dir, &next), (0, "app/v1.0.0-rc.2".into()));
    assert_eq!(run(&dir, &next.replace("-r 1.0", "-r 1.1")), (1, String::new()));
    for (new_tag, want) in [
        ("app/v1.0.0-rc.2", "app/v1.0.0-rc.3"),
        ("app/v1.0.0-rc.10", "app/v1.0.0-rc.11"),
        ("app/v1.1.0-rc.0", "app/v1.0.0-rc.11"),
        ("app/v1.0.0", "app/v1.0.1-rc.0"),
        ("app/v1.0.1-beta.4", "app/v1.0.1-rc.0"),
    ] {
        succeeds(&mut shell(&dir, &format!("git -C origin tag {new_tag}")));
        assert_eq!(run(&dir, &next), (0, want.into()), "after {new_tag}");
    }
}

#[test]
#[ignore = "needs git"]
fn the_next_release_candidate_keeps_a_count_without_a_dot() {
    let dir = repositories("main");
    let next = format!("cd origin; {}", recipe("The next release candidate"));
    let tag = |name: &str| succeeds(&mut shell(&dir, &format!("git -C origin tag {name}")));
    tag("app/v1.0.0-rc1");
    for count in 2..=9 {
        let want = format!("app/v1.0.0-rc{count}");
        assert_eq!(run(&dir, &next), (0, want.clone()));
        tag(&want);
    }
    assert_eq!(run(&dir, &next), (1, String::new()));

    // The error says to leave out the identifier.
    for want in ["app/v1.0.0-rc9.0", "app/v1.0.0-rc9.1"] {
        assert_eq!(run(&dir, &next.replace("--preid rc ", "")), (0, want.into()));
        tag(want);
    }
}

#[test]
#[ignore = "needs git"]
fn a_snapshot_below_the_last_tag_takes_two_calls() {
    let dir = repositories("main");
    succeeds(&mut shell(&dir, "git -C origin tag v1.0.0-rc.1"));
    let one_call = "cd origin; git tag | semver --max -i prerelease --preid dev -";
    assert_eq!(run(&dir, one_call), (1, String::new()));

    let two_calls = r#"semver -i prerelease --preid dev "$(git tag | semver --max -)""#;
    assert_eq!(run(&dir, &format!("cd origin; {two_calls}")), (0, "1.0.0-dev.0".into()));
}

#[test]
#[ignore = "needs git"]
fn a_shallow_clone_must_fetch_the_tags() {
    let dir = repositories("main");
    let next = format!("cd ci; {}", recipe("The next tag"));
    assert_eq!(run(&dir, &next), (1, String::new()));

    succeeds(&mut shell(&dir, "git -C ci fetch -q --tags"));
    assert_eq!(run(&dir, &next), (0, "app/v0.11.0".into()));

    // A zero-padded tag is no version, so no next tag follows from it.
    succeeds(&mut shell(&dir, "git -C ci tag cli/v2026.01.5"));
    assert_eq!(run(&dir, &next.replace("app/", "cli/")), (1, String::new()));
}

#[test]
#[ignore = "needs git"]
fn a_maintenance_branch_follows_its_own_tags() {
    let dir = repositories("old");
    succeeds(&mut shell(&dir, "git -C ci fetch -q --tags --unshallow"));
    let all = format!("cd ci; {}", recipe("The next tag").replace("-i minor", "-i patch"));
    assert_eq!(run(&dir, &all), (0, "app/v0.10.3".into()));
    let merged = all.replace("git tag", "git tag --merged");
    assert_eq!(run(&dir, &merged), (0, "app/v0.9.2".into()));
}
