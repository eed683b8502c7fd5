//! Lists in request bodies.

use serde_json::Value;

/// Converts an object with the keys `0`, `1` and so on to an array. Forms produce such objects
/// because a field's path cannot contain an array index.
pub(crate) fn into_list(value: &mut Value) {
    if let Value::Object(members) = value {
        *value = members.values_mut().map(Value::take).collect();
    }
}
