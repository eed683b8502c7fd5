//! Finds and reads the other tools' config files.

use std::path::{Path, PathBuf};

use super::account::ImportedAccount;
use super::{gimme_aws_creds, okta_aws_cli, saml2aws};
use crate::base::env::variable;
use crate::base::file;
use crate::base::text::Text;

struct ImportTool {
    name: &'static str,
    path: &'static str,
    /// The environment variable that overrides `path`.
    variable: Option<&'static str>,
    read: fn(&str) -> Result<Vec<ImportedAccount>, Text>,
}

const TOOLS: [ImportTool; 3] = [
    ImportTool {
        name: "saml2aws",
        path: "~/.saml2aws",
        variable: Some("SAML2AWS_CONFIGFILE"),
        read: saml2aws::read,
    },
    ImportTool {
        name: "gimme-aws-creds",
        path: "~/.okta_aws_login_config",
        variable: Some("OKTA_CONFIG"),
        read: gimme_aws_creds::read,
    },
    ImportTool {
        name: "okta-aws-cli",
        path: "~/.okta/okta.yaml",
        variable: None,
        read: okta_aws_cli::read,
    },
];

/// Another tool's config file, and the accounts in it.
pub(crate) struct ToolConfig {
    pub tool: &'static str,
    pub path: PathBuf,
    /// The error says why the file could not be read.
    pub accounts: Result<Vec<ImportedAccount>, Text>,
}

impl ToolConfig {
    /// Returns the files that exist, except those that parse and contain no account.
    pub(crate) fn find_all() -> Vec<Self> {
        TOOLS.iter().filter_map(Self::find).collect()
    }

    fn find(tool: &ImportTool) -> Option<Self> {
        let named = tool.variable.and_then(variable);
        let path = file::expand_home(Path::new(named.as_deref().unwrap_or(tool.path)));
        let accounts = match file::read_text(&path) {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => return None,
            Err(error) => Err(error.to_string().into()),
            Ok(text) => (tool.read)(&text),
        };
        let is_empty = accounts.as_ref().is_ok_and(Vec::is_empty);
        (!is_empty).then_some(Self {
            tool: tool.name,
            path,
            accounts,
        })
    }
}
