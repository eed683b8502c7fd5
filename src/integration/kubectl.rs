//! kubectl's ExecCredential protocol.

use serde_json::{Value, json};

use crate::base::env::variable;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::session::Token;

pub(super) const V1: &str = "client.authentication.k8s.io/v1";
const V1_BETA: &str = "client.authentication.k8s.io/v1beta1";

/// The request that kubectl passes in `KUBERNETES_EXEC_INFO`.
pub(crate) struct KubectlRequest {
    api_version: &'static str,
    /// False if the kubeconfig forbids prompts, or if kubectl's stdin is in use or is not a terminal.
    pub is_interactive: bool,
}

impl KubectlRequest {
    pub(crate) fn from_env() -> Result<Self> {
        let info = variable("KUBERNETES_EXEC_INFO").unwrap_or_else(|| "{}".into());
        let info: Value =
            serde_json::from_str(&info).map_err(|_| Error::usage(phrase!("error-kubectl-info")))?;
        let api_version = match info.get("apiVersion").and_then(Value::as_str) {
            None | Some(V1) => V1,
            Some(V1_BETA) => V1_BETA,
            Some(other) => {
                return Err(
                    Error::usage(phrase!("error-kubectl-version", version = other))
                        .hint(phrase!("hint-kubectl-version", version = V1)),
                );
            }
        };
        Ok(Self {
            api_version,
            is_interactive: info.pointer("/spec/interactive") != Some(&Value::Bool(false)),
        })
    }

    pub(crate) fn answer(&self, token: &Token) -> Value {
        json!({
            "kind": "ExecCredential",
            "apiVersion": self.api_version,
            "status": {
                "token": token.value.expose(),
                "expirationTimestamp": format!("{:.0}", token.expires_at),
            },
        })
    }
}
