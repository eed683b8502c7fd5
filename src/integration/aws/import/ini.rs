//! Parses the INI files of saml2aws (go-ini) and gimme-aws-creds (Python's `configparser`).

use super::account::Settings;
use crate::base::i18n::t;
use crate::base::text::Text;

/// The sections in order. Settings above the first header belong to `DEFAULT`.
pub(crate) fn sections(text: &str) -> Result<Vec<(String, Settings)>, Text> {
    let mut sections = Vec::<(String, Settings)>::new();
    for (index, line) in text.lines().map(str::trim).enumerate() {
        if line.is_empty() || line.starts_with(['#', ';']) {
            continue;
        }
        if let Some((name, _)) = line.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
            sections.push((name.trim().to_owned(), Settings::new()));
            continue;
        }
        let setting = line.split_once(['=', ':']);
        let (key, value) = setting.ok_or_else(|| t!("import-bad-line", line = index + 1))?;
        if sections.is_empty() {
            sections.push(("DEFAULT".to_owned(), Settings::new()));
        }
        if let Some((_, settings)) = sections.last_mut() {
            settings.insert(key.trim().to_lowercase(), unquoted(value.trim()).to_owned());
        }
    }
    Ok(sections)
}

/// Strips a value's quotes or its trailing comment. go-ini quotes any value that contains `#` or `;`.
fn unquoted(value: &str) -> &str {
    let mut quotes = ["\"\"\"", "`", "\"", "'"].into_iter();
    let quoted = quotes.find_map(|quote| value.strip_prefix(quote)?.strip_suffix(quote));
    quoted.unwrap_or_else(|| {
        let end = [" #", " ;"]
            .into_iter()
            .filter_map(|mark| value.find(mark))
            .min();
        end.and_then(|end| value.get(..end))
            .unwrap_or(value)
            .trim_end()
    })
}
