//! Changing a file that belongs to the user, so that only its content changes.
//!
//! Files such as a kubeconfig or a Git config may be symbolic links, have hard links or access
//! control lists, or be mounted into a container. Replacing one by a rename would lose those
//! properties, so the rename is used only when it is safe, and the file is otherwise overwritten in
//! place.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Seek as _, SeekFrom, Write as _};
use std::path::{Path, PathBuf};

use super::file;

/// The maximum number of symlinks that Linux follows.
const MAX_LINKS: usize = 40;

/// Replaces a file's content, and keeps its owner, mode and links. A new file is private.
///
/// The write is an atomic rename if that preserves those properties. Otherwise it is done in place.
pub(crate) fn write(path: &Path, content: &[u8]) -> io::Result<()> {
    let path = follow_links(path)?;
    let old = match fs::metadata(&path) {
        Err(error) if error.kind() == ErrorKind::NotFound => return create(&path, content),
        old => old?,
    };
    if !old.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    // Check the mode explicitly, because both a rename and a write by root would ignore it.
    if old.permissions().readonly() {
        return Err(io::Error::other("it is read-only"));
    }
    let existing = File::options().write(true).open(&path)?;
    if !platform::is_replaceable(&existing, &old) {
        return overwrite(existing, content);
    }
    // The rename can fail if the folder is read-only, another user owns the file, or it is a bind mount.
    match replace(&path, &old, content) {
        Err(error) if error.kind() != ErrorKind::StorageFull => overwrite(existing, content),
        outcome => outcome,
    }
}

/// Copies a file to the first free backup name, unless the newest backup already has the same content.
pub(crate) fn back_up(path: &Path) -> io::Result<PathBuf> {
    let content = File::open(path).and_then(file::read_bounded)?;
    let earlier = backups(path);
    let is_same = |backup: &&PathBuf| fs::read(backup).is_ok_and(|kept| kept == content);
    if let Some(newest) = earlier.last().filter(is_same) {
        return Ok(newest.clone());
    }
    let backup = backup_path(path, earlier.len());
    create(&backup, &content)?;
    Ok(backup)
}

/// The backups of a file, oldest first.
pub(crate) fn backups(path: &Path) -> Vec<PathBuf> {
    let paths = (0..).map(|index| backup_path(path, index));
    paths.take_while(|backup| backup.exists()).collect()
}

/// Returns the path of the file or its folder, if another user can write to it and so change the content.
pub(crate) fn writable_by_others(path: &Path) -> Option<PathBuf> {
    let path = fs::canonicalize(path).ok()?;
    let is_writable_by_others =
        |place: &&Path| fs::metadata(place).is_ok_and(|it| platform::is_writable_by_others(&it));
    let mut places = path.ancestors().take(2).filter(|_| path.is_file());
    places.find(is_writable_by_others).map(Path::to_owned)
}

fn backup_path(path: &Path, index: usize) -> PathBuf {
    match index {
        0 => path.with_added_extension("authtui-backup"),
        _ => path.with_added_extension(format!("authtui-backup-{}", index + 1)),
    }
}

/// Unlike `canonicalize`, this also follows a link whose target does not exist yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else {
            return Ok(path);
        };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("its links form a loop"))
}

/// Creates the file and any missing folders. They get the owner of the nearest existing folder, so that
/// running under `sudo` leaves no root-owned files in a user's home.
fn create(path: &Path, content: &[u8]) -> io::Result<()> {
    let is_new = |place: &&Path| !place.exists();
    let new: Vec<_> = path.ancestors().take_while(is_new).collect();
    file::write_private(path, content)?;
    if let Some(Ok(folder)) = path.ancestors().nth(new.len()).map(fs::metadata) {
        for place in new {
            // Only root may change the owner. For other users the failure is harmless.
            let _ = platform::copy_owner(&folder, place);
        }
    }
    Ok(())
}

fn replace(path: &Path, old: &Metadata, content: &[u8]) -> io::Result<()> {
    let mut temp = tempfile::Builder::new()
        .prefix(".authtui-")
        .tempfile_in(path.parent().unwrap_or(path))?;
    temp.write_all(content)?;
    temp.as_file().set_permissions(old.permissions())?;
    platform::copy_owner(old, temp.path())?;
    temp.as_file().sync_all()?;
    temp.persist(path)?;
    Ok(())
}

/// Writes in place. The bytes past the old end are written first, so that a full disk leaves the old content
/// intact.
fn overwrite(mut file: File, content: &[u8]) -> io::Result<()> {
    let old_length = file.seek(SeekFrom::End(0))?;
    let growth = content.get(old_length as usize..).unwrap_or_default();
    if let Err(error) = file.write_all(growth) {
        file.set_len(old_length)?;
        return Err(error);
    }
    file.rewind()?;
    file.write_all(content)?;
    file.set_len(content.len() as u64)?;
    file.sync_all()
}

#[cfg(unix)]
mod platform {
    use std::fs::{File, Metadata};
    use std::io;
    use std::os::unix::fs::{MetadataExt as _, lchown};
    use std::path::Path;

    /// A new file would lose the old one's hard links and its access control list.
    pub(crate) fn is_replaceable(file: &File, old: &Metadata) -> bool {
        old.nlink() == 1 && !has_access_list(file)
    }

    #[cfg(target_os = "linux")]
    fn has_access_list(file: &File) -> bool {
        rustix::fs::fgetxattr(file, "system.posix_acl_access", &mut [0_u8; 0]).is_ok()
    }

    #[cfg(not(target_os = "linux"))]
    fn has_access_list(_: &File) -> bool {
        false
    }

    pub(crate) fn copy_owner(from: &Metadata, to: &Path) -> io::Result<()> {
        lchown(to, Some(from.uid()), Some(from.gid()))
    }

    pub(crate) fn is_writable_by_others(place: &Metadata) -> bool {
        let (user, mode) = (rustix::process::geteuid(), place.mode());
        // Many systems give each user a private group, and make new files writable by that group.
        let is_own_group = place.gid() == place.uid() && place.uid() != 0;
        let is_shared = mode & 0o002 != 0 || (mode & 0o020 != 0 && !is_own_group);
        // In a sticky folder, such as /tmp, nobody can replace another's file.
        let is_sticky = place.is_dir() && mode & 0o1000 != 0;
        let is_foreign = !user.is_root() && ![0, user.as_raw()].contains(&place.uid());
        (is_shared && !is_sticky) || is_foreign
    }
}

/// Windows keeps owner and permissions in an access control list, which only overwriting preserves.
#[cfg(not(unix))]
mod platform {
    use std::fs::{File, Metadata};
    use std::io;
    use std::path::Path;

    pub(crate) fn is_replaceable(_: &File, _: &Metadata) -> bool {
        false
    }

    pub(crate) fn copy_owner(_: &Metadata, _: &Path) -> io::Result<()> {
        Ok(())
    }

    pub(crate) fn is_writable_by_others(_: &Metadata) -> bool {
        false
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::fs::{MetadataExt as _, PermissionsExt as _, chown, symlink};

    use super::*;

    #[test]
    fn symlinks_and_hard_links_are_preserved() {
        let folder = tempfile::tempdir().unwrap();
        let [soft, real, hard] = ["soft", "dotfiles/real", "hard"].map(|it| folder.path().join(it));
        symlink("dotfiles/real", &soft).unwrap();
        write(&soft, b"first").unwrap();
        fs::hard_link(&real, &hard).unwrap();
        for content in ["a longer text", "short"] {
            write(&soft, content.as_bytes()).unwrap();
            assert_eq!(fs::read_to_string(&hard).unwrap(), content);
        }
        assert!(soft.is_symlink());
    }

    #[test]
    fn owner_and_mode_are_kept() {
        let folder = tempfile::tempdir().unwrap();
        // Only root may change the owner. Run as anybody else, this checks that they remain the owner.
        let _ = chown(folder.path(), Some(4321), Some(4321));
        let owner = |path: &Path| fs::metadata(path).map(|it| (it.uid(), it.gid())).unwrap();
        let path = folder.path().join("new/config");
        write(&path, b"first").unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o640)).unwrap();
        write(&path, b"second").unwrap();
        assert_eq!(fs::metadata(&path).unwrap().mode() & 0o777, 0o640);
        assert_eq!(owner(&path), owner(folder.path()));
        assert_eq!(owner(path.parent().unwrap()), owner(folder.path()));
    }

    #[test]
    fn no_backup_replaces_another() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("config.json");
        for content in ["a", "a", "b"] {
            write(&path, content.as_bytes()).unwrap();
            back_up(&path).unwrap();
        }
        let kept = backups(&path).into_iter().map(|it| fs::read(it).unwrap());
        assert_eq!(Vec::from_iter(kept), [b"a", b"b"]);
    }
}
