//! Sets `credHelpers` in Docker's `config.json`, and creates the `docker-credential-authtui` link.
//!
//! Docker's config holds only a helper's name, with no path or arguments. So the link must be on `PATH`, and
//! `--config` cannot be passed.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use serde_json::{Map, Value, json};

use super::config_file::ConfigFile;
use super::tree::json_like;
use super::{ToolSetup, not_configured, path_from_env, write_error};
use crate::base::error::Result;
use crate::base::file;
use crate::base::i18n::t;
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::config::{Config, TenantConfig};
use crate::integration::command::{is_same_file, on_path, own_path};
use crate::integration::docker::{PROGRAM, key};
use crate::integration::{Invocation, non_default_config};

/// The helper's name. Docker prefixes it with `docker-credential-` to find the executable.
const HELPER: &str = "authtui";

pub(crate) struct DockerSetup {
    helpers: Map<String, Value>,
    program: PathBuf,
    link: PathBuf,
    non_default_config: Option<PathBuf>,
}

impl DockerSetup {
    pub(crate) fn new(
        config: &Config,
        tenant: &TenantConfig,
        folder: Option<&Path>,
    ) -> Result<Self> {
        let registries = &tenant.docker.registries;
        if registries.is_empty() {
            return Err(not_configured(
                tenant,
                "docker.registries",
                "registry.example.com",
            ));
        }
        let program = own_path()?;
        let name = format!("{PROGRAM}{}", env::consts::EXE_SUFFIX);
        let is_at_home = env::home_dir().is_some_and(|home| program.starts_with(home));
        let link = match (folder, on_path(PROGRAM)) {
            (Some(folder), _) => folder.join(name),
            (None, Some(link)) => link,
            (None, None) if is_at_home => program.with_file_name(name),
            (None, None) => file::expand_home(Path::new("~/.local/bin")).join(name),
        };
        let helper = |registry| (key(registry).to_owned(), HELPER.into());
        Ok(Self {
            helpers: registries.iter().map(helper).collect(),
            program,
            link,
            non_default_config: non_default_config(config),
        })
    }

    /// Removes the helper from the tenant's registries, restoring any previous one. Returns the files that
    /// changed.
    pub(crate) fn undo(config: &Config, tenant: &str) -> Result<Vec<PathBuf>> {
        let path = config_path();
        let backups = ConfigFile::backups(&path);
        let backups: Vec<_> = backups.iter().filter_map(|it| read(it).ok()).collect();
        let users_of = |registry: &str| {
            let lists =
                |it: &&TenantConfig| it.docker.registries.iter().any(|r| key(r) == registry);
            Vec::from_iter(config.tenants.values().filter(lists).map(|it| &it.name))
        };
        // If the tenant has been removed from the config, assume that it owned the registries that no tenant
        // lists.
        let belongs_to_tenant = |registry: &str| match users_of(registry)[..] {
            [] => !config.tenants.contains_key(tenant),
            [only] => only == tenant,
            _ => false,
        };
        let has_changed = ConfigFile::edit(&path, |file| {
            change_helpers(file, |helpers| {
                helpers.retain(|registry, helper| {
                    if helper != HELPER || !belongs_to_tenant(registry) {
                        return true;
                    }
                    let mut earlier = backups.iter().map(|it| it.at("credHelpers").at(registry));
                    let earlier = earlier.find(|it| it.as_str().is_some_and(|it| it != HELPER));
                    *helper = earlier.cloned().unwrap_or_default();
                    !helper.is_null()
                });
            })
        })?;
        Ok(Vec::from_iter(has_changed.then_some(path)))
    }

    fn put(&self, file: &mut ConfigFile) -> Result<(), Text> {
        let before = read(file)?;
        for registry in self.helpers.keys() {
            match before.at("credHelpers").str_at(registry) {
                Some(HELPER) => {}
                Some(helper) => {
                    let what = t!("setup-docker-helper", helper = helper, registry = registry);
                    file.record_replacement(what);
                }
                None if before.at("auths").get(registry).is_some() => {
                    tracing::info!("{}", t!("setup-docker-login-unused", registry = registry));
                }
                None => {}
            }
        }
        change_helpers(file, |helpers| helpers.extend(self.helpers.clone()))
    }

    fn make_link(&self) -> io::Result<()> {
        // A symlink may point at an older authtui, so replace it. A regular file is the user's wrapper, so
        // keep it.
        let is_wrapper = cfg!(unix) && self.link.is_file() && !self.link.is_symlink();
        if is_wrapper || is_same_file(&self.link, &self.program) {
            return Ok(());
        }
        fs::create_dir_all(self.link.parent().unwrap_or(&self.link))?;
        if self.link.is_symlink() {
            fs::remove_file(&self.link)?;
        }
        #[cfg(unix)]
        return std::os::unix::fs::symlink(&self.program, &self.link);
        // Creating a symlink on Windows needs a privilege, so copy the program instead.
        #[cfg(not(unix))]
        return fs::copy(&self.program, &self.link).map(drop);
    }
}

impl ToolSetup for DockerSetup {
    fn path(&self) -> PathBuf {
        config_path()
    }

    fn text(&self) -> String {
        let text = json_like("", &json!({"credHelpers": self.helpers}));
        text.trim_end().to_owned()
    }

    /// Creates the link first, because Docker fails if a configured helper is missing.
    fn write(&self) -> Result<()> {
        self.make_link()
            .map_err(|cause| write_error(&self.link, cause))?;
        ConfigFile::edit(&self.path(), |file| self.put(file)).map(drop)
    }

    fn warnings(&self) -> Vec<Text> {
        let shown = |path: &Path| path.display().to_string();
        let folder = self.link.parent().unwrap_or(&self.link);
        let path = env::var_os("PATH").unwrap_or_default();
        let is_on_path =
            env::split_paths(&path).any(|listed| listed == folder || is_same_file(&listed, folder));
        let unfound = (!is_on_path).then(|| t!("warning-docker-path", folder = shown(folder)));
        let config = self.non_default_config.as_deref();
        let unread = config.map(|path| t!("warning-docker-config", path = shown(path)));
        unfound.into_iter().chain(unread).collect()
    }

    fn next_step(&self) -> Option<Text> {
        let [program, link] = [&self.program, &self.link].map(|path| path.display().to_string());
        let command = Invocation {
            program: "ln".into(),
            args: vec!["-s".into(), program, link],
        };
        (!self.link.exists()).then(|| t!("setup-next-docker", command = command.for_person()))
    }
}

fn config_path() -> PathBuf {
    path_from_env("DOCKER_CONFIG", "~/.docker").join("config.json")
}

fn read(file: &ConfigFile) -> Result<Value, Text> {
    match file.body().trim() {
        "" => Ok(json!({})),
        text => serde_json::from_str(text).map_err(|_| t!("setup-not-json")),
    }
}

fn change_helpers(
    file: &mut ConfigFile,
    change: impl FnOnce(&mut Map<String, Value>),
) -> Result<(), Text> {
    let Value::Object(mut root) = read(file)? else {
        return Err(t!("setup-not-json"));
    };
    let before = match root.get("credHelpers") {
        Some(Value::Object(helpers)) => helpers.clone(),
        None | Some(Value::Null) => Map::new(),
        Some(_) => return Err(t!("setup-not-json")),
    };
    let mut helpers = before.clone();
    change(&mut helpers);
    if helpers == before {
        return Ok(());
    }
    if helpers.is_empty() {
        root.shift_remove("credHelpers");
    } else {
        root.insert("credHelpers".into(), helpers.into());
    }
    file.set_body(&json_like(&file.body(), &root.into()));
    Ok(())
}
