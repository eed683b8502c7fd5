//! Adds a user to the kubeconfig, with authtui as its exec credential plugin.
//!
//! `kubectl config set-credentials` would drop the file's comments and reorder it, so we edit the one
//! entry ourselves.

use std::env;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::config_file::ConfigFile;
use super::tree::{self, Change};
use super::{ToolSetup, helper, write_error, yaml};
use crate::base::error::Result;
use crate::base::file;
use crate::base::i18n::{phrase, t};
use crate::base::json::Lenient as _;
use crate::base::text::Text;
use crate::config::{Config, TenantConfig};
use crate::integration::Invocation;
use crate::integration::command::unsafe_word_error;
use crate::integration::kubectl::V1;

/// Keys of a user that is never overwritten. A plugin can be set up again, but these may hold the only copy
/// of a credential.
const CREDENTIALS: [&str; 6] = [
    "auth-provider",
    "client-key",
    "client-key-data",
    "password",
    "token",
    "tokenFile",
];

pub(crate) struct KubectlSetup {
    user: String,
    command: Invocation,
}

impl KubectlSetup {
    /// `options` are extra arguments for `authtui token`.
    pub(crate) fn new(
        config: &Config,
        tenant: &TenantConfig,
        user: Option<&str>,
        options: &[&str],
    ) -> Result<Self> {
        let options = [&["--format", "kubectl"], options].concat();
        let command = helper(config, &["token"], tenant, &options)?;
        let user = user.map_or_else(|| format!("authtui-{}", tenant.name), str::to_owned);
        if user.is_empty() || user.contains(char::is_control) {
            return Err(unsafe_word_error(&user));
        }
        Ok(Self { user, command })
    }

    /// Removes the tenant's users, or only the named one. Returns the files that changed.
    pub(crate) fn undo(tenant: &str, user: Option<&str>) -> Result<Vec<PathBuf>> {
        let mut changed = Vec::new();
        for path in paths() {
            let backups = ConfigFile::backups(&path);
            if ConfigFile::edit(&path, |file| remove(file, tenant, user, &backups))? {
                changed.push(path);
            }
        }
        Ok(changed)
    }

    fn exec(&self) -> Value {
        json!({
            "apiVersion": V1,
            "command": self.command.program,
            "args": self.command.args,
            "interactiveMode": "IfAvailable",
        })
    }

    fn entry(&self) -> Value {
        json!({"name": self.user, "user": {"exec": self.exec()}})
    }

    fn put(&self, file: &mut ConfigFile) -> Result<(), Text> {
        let root = read(file)?;
        if root.is_null() {
            file.append(&format!("apiVersion: v1\nkind: Config\n{}", self.text()));
            return Ok(());
        }
        let Some((index, user)) = find_user(&root, &self.user) else {
            return match root.list_at("users") {
                [] => change(file, &Change::Set("", "users", json!([self.entry()]))),
                _ => change(file, &Change::Push("/users", self.entry())),
            };
        };
        let exec = user.at("exec");
        if !exec.is_object() || CREDENTIALS.iter().any(|key| !user.at(key).is_null()) {
            return Err(t!("setup-user-taken", user = &self.user));
        }
        // Different arguments mean another plugin, another tenant or the user's own options, so keep a
        // backup.
        if *exec.at("args") != json!(self.command.args) {
            let command = exec.str_at("command").unwrap_or_default();
            let what = t!("setup-kubectl-plugin", user = &self.user, command = command);
            file.record_replacement(what);
        }
        let pointer = format!("/users/{index}/user");
        if tenant_of(user).is_none() {
            return change(file, &Change::Set(&pointer, "exec", self.exec()));
        }
        // The entry already runs authtui. Keep anything else that the user added, such as `env`.
        let (pointer, new) = (format!("{pointer}/exec"), self.exec());
        ["command", "args"]
            .into_iter()
            .try_for_each(|key| change(file, &Change::Set(&pointer, key, new.at(key).clone())))
    }

    /// Finds the first kubeconfig that defines this user. Also returns whether that user runs authtui.
    fn defining_file(&self) -> Option<(PathBuf, bool)> {
        paths().into_iter().find_map(|path| {
            let root = tree::parse(&file::read_text(&path).ok()?)?;
            let (_, user) = find_user(&root, &self.user)?;
            Some((path, tenant_of(user).is_some()))
        })
    }
}

impl ToolSetup for KubectlSetup {
    fn path(&self) -> PathBuf {
        match self.defining_file() {
            Some((path, true)) => path,
            _ => paths().into_iter().next().unwrap_or_default(),
        }
    }

    fn text(&self) -> String {
        yaml::to_block(&json!({"users": [self.entry()]}))
    }

    fn write(&self) -> Result<()> {
        let path = self.path();
        if let Some((other, _)) = self.defining_file().filter(|(found, _)| *found != path) {
            let other = other.display().to_string();
            let reason = t!("setup-user-elsewhere", user = &self.user, path = other);
            return Err(write_error(&path, reason).hint(phrase!("hint-kubectl-user")));
        }
        ConfigFile::edit(&path, |file| self.put(file)).map(drop)
    }

    fn next_step(&self) -> Option<Text> {
        let args = ["config", "set-context", "--current", "--user", &self.user];
        let command = Invocation {
            program: "kubectl".into(),
            args: args.map(str::to_owned).into(),
        };
        Some(t!("setup-next-kubectl", command = command.for_person()))
    }
}

/// The files that kubectl merges. The first to define a name wins.
fn paths() -> Vec<PathBuf> {
    let listed = env::var_os("KUBECONFIG").unwrap_or_default();
    let mut paths: Vec<_> = env::split_paths(&listed).collect();
    paths.retain(|path| !path.as_os_str().is_empty());
    if paths.is_empty() {
        paths.push(file::expand_home(Path::new("~/.kube/config")));
    }
    paths
}

/// Removes the tenant's users. A user that had another plugin before `setup` gets it back from the backups.
fn remove(
    file: &mut ConfigFile,
    tenant: &str,
    only: Option<&str>,
    backups: &[ConfigFile],
) -> Result<(), Text> {
    let root = read(file)?;
    for (index, entry) in root.list_at("users").iter().enumerate().rev() {
        let (name, user) = (entry.str_at("name").unwrap_or_default(), entry.at("user"));
        if tenant_of(user) != Some(tenant) || only.is_some_and(|only| only != name) {
            continue;
        }
        let earlier_plugin = backups.iter().find_map(|backup| {
            let root = read(backup).ok()?;
            let (_, user) = find_user(&root, name)?;
            let is_other = tenant_of(user) != Some(tenant);
            user.get("exec").filter(|_| is_other).cloned()
        });
        if !user.at("exec").list_at("env").is_empty() {
            file.record_replacement(t!("setup-kubectl-env", user = name));
        }
        if let Some(exec) = earlier_plugin {
            let pointer = format!("/users/{index}/user");
            change(file, &Change::Set(&pointer, "exec", exec))?;
            continue;
        }
        match read(file)?.list_at("users") {
            [_] => change(file, &Change::Set("", "users", json!([])))?,
            _ => change(file, &Change::Remove("/users", index))?,
        }
        let contexts = root.list_at("contexts").iter();
        for context in contexts.filter(|it| it.at("context").at("user") == name) {
            let context = context.str_at("name").unwrap_or_default();
            let warning = t!("warning-kubectl-context", context = context, user = name);
            tracing::warn!("{warning}");
        }
    }
    Ok(())
}

fn read(file: &ConfigFile) -> Result<Value, Text> {
    let is_kubeconfig = |root: &Value| {
        let users = root.at("users");
        (root.is_null() || root.is_object()) && (users.is_null() || users.is_array())
    };
    let root = tree::parse(&file.body()).filter(is_kubeconfig);
    root.ok_or_else(|| t!("setup-not-kubeconfig"))
}

fn change(file: &mut ConfigFile, change: &Change<'_>) -> Result<(), Text> {
    let edited = tree::apply(&file.body(), change).ok_or_else(|| t!("setup-yaml-entangled"))?;
    file.set_body(&edited);
    Ok(())
}

/// Returns the index and the settings of the user with this name.
fn find_user<'a>(root: &'a Value, name: &str) -> Option<(usize, &'a Value)> {
    let mut users = root.list_at("users").iter().enumerate();
    let (index, entry) = users.find(|(_, entry)| entry.at("name") == name)?;
    Some((index, entry.at("user")))
}

/// The tenant, if this user's plugin is authtui.
fn tenant_of(user: &Value) -> Option<&str> {
    let args = user.at("exec").list_at("args").iter();
    match args.filter_map(Value::as_str).collect::<Vec<_>>()[..] {
        ["token", tenant, "--format", "kubectl", ..] => Some(tenant),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn setup() -> KubectlSetup {
        let args = ["token", "work", "--format", "kubectl"].map(String::from);
        let (program, args) = ("/bin/authtui".into(), args.into());
        KubectlSetup {
            user: "us".into(),
            command: Invocation { program, args },
        }
    }

    fn edited(text: &str) -> Result<String, Text> {
        let mut file = ConfigFile::new(text);
        setup().put(&mut file).map(|()| file.to_text())
    }

    fn undone(text: &str, backup: &str) -> String {
        let mut file = ConfigFile::new(text);
        remove(&mut file, "work", None, &[ConfigFile::new(backup)]).unwrap();
        file.to_text()
    }

    fn block_entry() -> String {
        yaml::to_block(&json!([setup().entry()]))
    }

    #[test]
    fn the_entry_is_appended_to_users_and_nothing_else_changes() {
        let decoy = "- name: å\n  user:\n    exec:\n      env:\n      - name: us # x\n";
        for (before, after) in [
            ("", "apiVersion: v1\nkind: Config\nusers:\n@\n"),
            ("---\nkind: Config", "---\nkind: Config\nusers:\n@"),
            ("users: null\nkind: x\n", "users:\n@\nkind: x\n"),
            ("\"users\": []\n", "users:\n@\n"),
            ("users:\nkind: x\n", "users:\n@\nkind: x\n"),
            (
                &format!("users:\n{decoy}\n# last\nkind: x\n"),
                &format!("users:\n{decoy}@\n\n# last\nkind: x\n"),
            ),
        ] {
            let after = after.replace('@', &block_entry());
            assert_eq!(edited(before).unwrap(), after);
            assert_eq!(edited(&after).unwrap(), after);
        }
    }

    #[test]
    fn undo_restores_every_kubeconfig_style_byte_for_byte() {
        for before in [
            "\u{FEFF}users:\r\n  -\r\n    name: a\r\n",
            "{\n  \"users\": [\n    {\n      \"name\": \"a\"\n    }\n  ]\n}\n",
            "---\n{\n  kind: \"Config\",\n  users: [{\n    name: \"a\", # é\n  }],\n}\n",
            "users: [{name: a}]\n",
            "users:\n- {name: a}\n- name: 'b' # c\n",
            "users:\n- &a-b\n  name: a\n  user: &u {}\n- name: b\n  user: *u\n",
            "  users:\n  - name: a\n    user:\n      token: >-\n        x\n        y\n\n  kind: Config\n",
            "# é\nusers:\n- name: a\n  user:\n    token: |\n      é\nkind: Config\n...\n",
            "users:\n- name: a\n  user:\ncontexts: []\n",
        ] {
            let after = edited(before).unwrap_or_else(|reason| panic!("{before}: {reason}"));
            let root = read(&ConfigFile::new(&after)).unwrap();
            assert_eq!(root.list_at("users").last(), Some(&setup().entry()));
            assert_eq!(undone(&after, ""), before);
        }
    }

    #[test]
    fn what_the_user_added_to_our_entry_is_kept() {
        let entry = block_entry().replace("IfAvailable", "Never # Mine.");
        let now = format!("users:\n{entry}\n      env:\n      - {{name: A, value: b}}\n");
        assert_eq!(edited(&now.replace("/bin/", "/old/")).unwrap(), now);
    }

    #[test]
    fn another_plugin_is_replaced_and_put_back() {
        let before = "users:\n- user:\n    exec:\n      command: kubelogin\n  name: us # x\n";
        let after = edited(before).unwrap();
        assert!(after.contains("authtui") && !after.contains("kubelogin"));
        assert_eq!(undone(&after, before), before);
    }

    #[test]
    fn an_invalid_kubeconfig_or_an_edit_with_side_effects_is_refused() {
        for text in [
            "users:\n  name: a\n",
            "users: [\n",
            "kind: Config\n---\nkind: Config\n",
            "users:\n- name: us\n  user:\n    token: x\n",
            "users:\n- name: us\n  user:\n    exec: {command: a}\n    client-key-data: x\n",
            "users:\n- name: us\n  user: &u\n    exec: {command: a}\n- name: b\n  user: *u\n",
            "users:\n- name: us\n  user:\n    exec: &e {command: a}\n- name: b\n  user: {exec: *e}\n",
        ] {
            assert!(edited(text).is_err(), "{text}");
        }
    }
}
