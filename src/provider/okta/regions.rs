//! The lists of countries and time zones, which Okta leaves to its clients.

use crate::base::text::Text;
use crate::form::Choice;

/// ISO 3166 codes and their English names, from the public-domain time zone database.
const COUNTRIES: &str = include_str!("countries.tsv");

pub(crate) fn countries() -> Vec<Choice> {
    let rows = COUNTRIES.lines().filter_map(|row| row.split_once('\t'));
    rows.map(|(code, name)| Choice::new(code, name.into()).detail(Some(code.into())))
        .collect()
}

/// The zones in this computer's time zone database. The list may be empty in a minimal container.
pub(crate) fn time_zones() -> Vec<Choice> {
    let is_current = |name: &String| {
        let (area, _) = name.split_once('/').unwrap_or_default();
        name == "UTC" || !matches!(area, "" | "Etc" | "posix" | "right" | "SystemV")
    };
    let names = jiff::tz::db().available().map(|name| name.to_string());
    let mut names: Vec<_> = names.filter(is_current).collect();
    names.sort_unstable();
    let choice = |name: &String| Choice::new(name.as_str(), Text::line(&name.replace('_', " ")));
    names.iter().map(choice).collect()
}
