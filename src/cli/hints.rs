//! Rewrites the commands in an error's hint so that they can be run as printed.

use crate::base::error::Error;
use crate::config::{Config, TenantConfig};
use crate::integration::Invocation;

/// Adds the tenant's name to each `authtui login` and `authtui doctor` in the hint, if there are several
/// tenants.
///
/// The lower layers that write the hints cannot do this, because they do not see the config.
pub(crate) fn name_tenant(error: Error, config: &Config, tenant: &TenantConfig) -> Error {
    if let Some(hint) = error.next_step().filter(|_| config.tenants.len() > 1) {
        let completed = |span: &str| {
            let mut words: Vec<_> = span.strip_prefix("authtui ")?.split(' ').collect();
            let (command, flags) = words.split_first()?;
            let is_bare = matches!(*command, "login" | "doctor")
                // `--link` would consume the tenant's name as its value.
                && flags.iter().all(|flag| flag.starts_with("--") && *flag != "--link");
            words.push(&tenant.name);
            is_bare.then(|| Invocation::new(config, &words).for_person())
        };
        let spans = hint
            .split('`')
            .map(|span| completed(span).unwrap_or_else(|| span.to_owned()));
        let hint = spans.collect::<Vec<_>>().join("`");
        return error.hint(hint);
    }
    error
}
