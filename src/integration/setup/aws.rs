//! Sets `credential_process` in the profiles of the AWS `config` file.
//!
//! The file is edited line by line, so comments and other settings are preserved. `undo` restores a replaced
//! `credential_process` from the backup that was made when it was replaced.

use std::ops::Range;
use std::path::PathBuf;

use super::config_file::ConfigFile;
use super::{ToolSetup, helper, path_from_env};
use crate::base::error::Result;
use crate::base::file;
use crate::base::i18n::{phrase, t};
use crate::base::text::Text;
use crate::config::{Config, Region, RoleArn, TenantConfig};
use crate::integration::aws::StsEndpoint;
use crate::integration::command::unsafe_word_error;

const KEY: &str = "credential_process";
/// Keys that the AWS tools prefer to `credential_process` when both are in one profile.
const OVERRIDING_KEYS: [&str; 5] = [
    "aws_access_key_id",
    "role_arn",
    "web_identity_token_file",
    "sso_session",
    "sso_start_url",
];

/// A profile to set up.
pub(crate) struct Profile {
    pub name: String,
    /// If `None`, the profile uses the tenant's configured role.
    pub role: Option<RoleArn>,
    /// Written only if the profile has no region yet.
    pub region: Option<Region>,
}

/// The profiles to write, each with its `credential_process` command.
pub(crate) struct AwsSetup(Vec<(Profile, String)>);

impl AwsSetup {
    pub(crate) fn new(
        config: &Config,
        tenant: &TenantConfig,
        profiles: Vec<Profile>,
    ) -> Result<Self> {
        let with_command = |profile: Profile| {
            let is_allowed = |c: char| c.is_alphanumeric() || "-_./@:+%".contains(c);
            if profile.name.is_empty() || !profile.name.chars().all(is_allowed) {
                return Err(unsafe_word_error(&profile.name).hint(phrase!("hint-aws-profile")));
            }
            // Check the endpoint now, rather than fail later when an AWS tool runs the helper.
            if let Some(role) = profile.role.as_ref().or(tenant.aws.role_arn.as_ref()) {
                StsEndpoint::new(tenant, role)?;
            }
            let options = profile
                .role
                .iter()
                .flat_map(|role| ["--role-arn", role.as_str()]);
            let command = helper(
                config,
                &["credential", "aws"],
                tenant,
                &Vec::from_iter(options),
            )?;
            Ok((profile, command.for_system()?))
        };
        profiles
            .into_iter()
            .map(with_command)
            .collect::<Result<_>>()
            .map(Self)
    }

    /// Removes the tenant's `credential_process` lines, or puts back those that they replaced.
    ///
    /// Returns the files that changed.
    pub(crate) fn undo(tenant: &str, profile: Option<&str>) -> Result<Vec<PathBuf>> {
        let path = config_path();
        let backups = ConfigFile::backups(&path);
        let has_changed = ConfigFile::edit(&path, |file| {
            for section in sections(file, FileKind::Config).into_iter().rev() {
                if profile.is_none_or(|profile| profile == section.name) {
                    remove(file, &section, tenant, &backups);
                }
            }
            Ok(())
        })?;
        Ok(Vec::from_iter(has_changed.then_some(path)))
    }
}

impl ToolSetup for AwsSetup {
    fn path(&self) -> PathBuf {
        config_path()
    }

    fn text(&self) -> String {
        let sections = self
            .0
            .iter()
            .map(|(profile, command)| new_section(profile, command));
        Vec::from_iter(sections).join("\n\n")
    }

    fn write(&self) -> Result<()> {
        ConfigFile::edit(&self.path(), |file| {
            for (profile, command) in &self.0 {
                put(file, profile, command);
            }
            Ok(())
        })
        .map(drop)
    }

    fn warnings(&self) -> Vec<Text> {
        let credentials = path_from_env("AWS_SHARED_CREDENTIALS_FILE", "~/.aws/credentials");
        let mut warnings = Vec::new();
        for (path, kind) in [
            (credentials, FileKind::Credentials),
            (self.path(), FileKind::Config),
        ] {
            let file = ConfigFile::new(&file::read_text(&path).unwrap_or_default());
            // The settings of `credentials` win over those of `config`.
            let overrides = |key: &str| {
                OVERRIDING_KEYS.contains(&key) || (key == KEY && kind == FileKind::Credentials)
            };
            for section in sections(&file, kind) {
                if self
                    .0
                    .iter()
                    .any(|(profile, _)| profile.name == section.name)
                    && let Some((key, _)) = section.settings.iter().find(|(key, _)| overrides(key))
                {
                    let path = path.display().to_string();
                    warnings.push(t!(
                        "warning-aws-rival",
                        key = key,
                        profile = &section.name,
                        path = path
                    ));
                }
            }
        }
        warnings
    }

    fn next_step(&self) -> Option<Text> {
        match self.0.as_slice() {
            [(Profile { name, .. }, _)] => {
                (name != "default").then(|| t!("setup-next-aws", profile = name))
            }
            _ => Some(t!("setup-aws-profiles")),
        }
    }
}

fn config_path() -> PathBuf {
    path_from_env("AWS_CONFIG_FILE", "~/.aws/config")
}

fn new_section(profile: &Profile, command: &str) -> String {
    let header = match profile.name.as_str() {
        "default" => "[default]".to_owned(),
        name => format!("[profile {name}]"),
    };
    let region = profile
        .region
        .iter()
        .map(|region| format!("\nregion = {region}"));
    format!("{header}\n{KEY} = {command}{}", String::from_iter(region))
}

fn put(file: &mut ConfigFile, profile: &Profile, command: &str) {
    let Some(section) = Section::named(file, &profile.name) else {
        let is_apart = file.line(file.len().saturating_sub(1)).is_empty();
        let gap = if is_apart { "" } else { "\n" };
        return file.append(&format!("{gap}{}", new_section(profile, command)));
    };
    let mut text = format!("{KEY} = {command}");
    if let (Some(region), None) = (&profile.region, section.lines_of("region")) {
        text = format!("{text}\nregion = {region}");
    }
    let old = section.lines_of(KEY);
    if old
        .as_ref()
        .is_some_and(|old| tenant_of(file, old).is_none())
    {
        file.record_replacement(t!("setup-aws-helper", profile = &profile.name));
    }
    // Match the section's indentation. A line indented more than the previous one continues that line's
    // value.
    let first = section.settings.first();
    let indent = first
        .map_or("", |(_, lines)| file.indent(lines.start))
        .to_owned();
    let start = section.header + 1;
    file.replace(old.unwrap_or(start..start), &indent, &text);
}

fn remove(file: &mut ConfigFile, section: &Section, tenant: &str, backups: &[ConfigFile]) {
    let ours = section.lines_of(KEY);
    let Some(ours) = ours.filter(|lines| tenant_of(file, lines).as_deref() == Some(tenant)) else {
        return;
    };
    let replaced = backups.iter().find_map(|backup| {
        let lines = Section::named(backup, &section.name)?.lines_of(KEY)?;
        tenant_of(backup, &lines)
            .is_none()
            .then(|| Vec::from_iter(lines.map(|at| backup.line(at))).join("\n"))
    });
    match replaced {
        Some(text) => file.replace(ours, "", &text),
        // The section has no other settings, so remove it too, along with the blank line above it.
        None if section.settings.len() == 1 && ours.start == section.header + 1 => {
            let above = section
                .header
                .checked_sub(1)
                .filter(|&at| file.line(at).is_empty());
            file.replace(above.unwrap_or(section.header)..ours.end, "", "");
        }
        None => file.replace(ours, "", ""),
    }
}

/// Returns the tenant in a `credential_process` setting, if the setting runs authtui.
fn tenant_of(file: &ConfigFile, setting: &Range<usize>) -> Option<String> {
    let (_, command) = file.line(setting.start).split_once(['=', ':'])?;
    match shlex::split(command)?.as_slice() {
        [_, credential, aws, tenant, ..] if credential == "credential" && aws == "aws" => {
            Some(tenant.clone())
        }
        _ => None,
    }
}

#[derive(Clone, Copy, PartialEq)]
enum FileKind {
    /// A profile's header is `[profile NAME]`, or `[default]`.
    Config,
    /// A profile's header is `[NAME]`.
    Credentials,
}

/// One profile in a file.
struct Section {
    name: String,
    header: usize,
    /// Each key and its range of lines, including indented continuation lines.
    settings: Vec<(String, Range<usize>)>,
}

impl Section {
    fn named(file: &ConfigFile, name: &str) -> Option<Self> {
        sections(file, FileKind::Config)
            .into_iter()
            .rfind(|section| section.name == name)
    }

    fn lines_of(&self, key: &str) -> Option<Range<usize>> {
        let (_, lines) = self.settings.iter().find(|(known, _)| known == key)?;
        Some(lines.clone())
    }
}

fn sections(file: &ConfigFile, kind: FileKind) -> Vec<Section> {
    let headers = Vec::from_iter((0..file.len()).filter_map(|at| Some((at, header(file, at)?))));
    let ends = headers
        .iter()
        .skip(1)
        .map(|&(at, _)| at)
        .chain([file.len()]);
    let section = |(&(at, header), end): (&(usize, &str), usize)| {
        let words = header
            .split_whitespace()
            .map(|word| word.trim_matches(['"', '\'']));
        let name = match (kind, Vec::from_iter(words).as_slice()) {
            (FileKind::Config, &["profile", name] | &[name @ "default"])
            | (FileKind::Credentials, &[name]) => name.to_owned(),
            _ => return None,
        };
        Some(Section {
            name,
            header: at,
            settings: settings(file, at + 1..end),
        })
    };
    headers.iter().zip(ends).filter_map(section).collect()
}

fn header(file: &ConfigFile, at: usize) -> Option<&str> {
    let (name, _) = file
        .line(at)
        .trim_start()
        .strip_prefix('[')?
        .split_once(']')?;
    Some(name.trim())
}

fn settings(file: &ConfigFile, section: Range<usize>) -> Vec<(String, Range<usize>)> {
    let mut settings: Vec<(String, Range<usize>)> = Vec::new();
    for at in section.filter(|&at| file.has_content(at, &['#', ';'])) {
        match settings.last_mut() {
            Some((_, lines)) if file.indent(at).len() > file.indent(lines.start).len() => {
                lines.end = at + 1;
            }
            _ => {
                let key = file.line(at).split(['=', ':']).next().unwrap_or_default();
                settings.push((key.trim().to_ascii_lowercase(), at..at + 1));
            }
        }
    }
    settings
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_setting_is_added_to_its_profile_and_nothing_else_changes() {
        for (profile, before, after) in [
            ("a", "", "[profile a]\n@\n"),
            ("a", "[a]\nx = 1", "[a]\nx = 1\n\n[profile a]\n@\n"),
            ("default", "", "[default]\n@\n"),
            ("default", "[default]\r\n", "[default]\r\n@\r\n"),
            ("default", "[profile default]", "[profile default]\n@\n"),
            (
                "a",
                "[profile  \"a\"] # c\n  x = 1\n",
                "[profile  \"a\"] # c\n  @\n  x = 1\n",
            ),
            (
                "a",
                "[profile a]\ns3 =\n  credential_process = x\nCredential_Process=old\n  more\n; c\n[profile b]\ncredential_process = b\n",
                "[profile a]\ns3 =\n  credential_process = x\n@\n; c\n[profile b]\ncredential_process = b\n",
            ),
        ] {
            let profile = Profile {
                name: profile.into(),
                role: None,
                region: None,
            };
            let mut file = ConfigFile::new(before);
            for _ in 0..2 {
                put(&mut file, &profile, "new");
                assert_eq!(
                    file.to_text(),
                    after.replace('@', "credential_process = new")
                );
            }
        }
    }
}
