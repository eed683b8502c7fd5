//! Chooses the STS endpoint, from the config, the environment and the role's partition.

use std::path::PathBuf;

use crate::base::env::variable;
use crate::base::error::{Error, Result};
use crate::base::i18n::phrase;
use crate::config::{Region, RoleArn, TenantConfig};
use crate::http::{self, Http, ServerUrl};

/// A group of regions with its own accounts and domains.
pub(super) struct Partition {
    name: &'static str,
    domain: &'static str,
    /// A region in which STS cannot be disabled.
    default_region: &'static str,
    /// The domain after `signin.` and `console.`, if it is known.
    pub console_domain: Option<&'static str>,
}

const PARTITIONS: [Partition; 4] = [
    Partition {
        name: "aws",
        domain: "amazonaws.com",
        default_region: "us-east-1",
        console_domain: Some("aws.amazon.com"),
    },
    Partition {
        name: "aws-us-gov",
        domain: "amazonaws.com",
        default_region: "us-gov-west-1",
        console_domain: Some("amazonaws-us-gov.com"),
    },
    Partition {
        name: "aws-cn",
        domain: "amazonaws.com.cn",
        default_region: "cn-north-1",
        console_domain: Some("amazonaws.cn"),
    },
    Partition {
        name: "aws-eusc",
        domain: "amazonaws.eu",
        default_region: "eusc-de-east-1",
        console_domain: None,
    },
];

impl Partition {
    pub(crate) fn of(role: &RoleArn) -> Option<&'static Self> {
        PARTITIONS
            .iter()
            .find(|known| known.name == role.partition())
    }

    fn sts(&self, region: &str) -> Result<ServerUrl> {
        ServerUrl::parse(&format!("https://sts.{region}.{}", self.domain))
            .map_err(|problem| invalid("region", &problem))
    }
}

/// The STS endpoint to call for a role.
pub(crate) struct StsEndpoint {
    pub(super) url: ServerUrl,
    /// The endpoint to try if STS is disabled at `url`. Set only if the region came from the environment.
    pub(super) fallback: Option<ServerUrl>,
}

impl StsEndpoint {
    /// Uses the tenant's `aws.sts_url`, or else the endpoint that the AWS tools would use.
    pub(crate) fn new(tenant: &TenantConfig, role: &RoleArn) -> Result<Self> {
        match &tenant.aws.sts_url {
            Some(url) => Ok(Self::only(url.clone())),
            None => Self::from_environment(role, tenant.aws.region.as_ref(), variable),
        }
    }

    fn only(url: ServerUrl) -> Self {
        Self {
            url,
            fallback: None,
        }
    }

    fn from_environment(
        role: &RoleArn,
        region: Option<&Region>,
        variable: impl Fn(&str) -> Option<String>,
    ) -> Result<Self> {
        let first_of = |names: [&'static str; 2]| {
            let mut names = names.into_iter();
            names.find_map(|name| Some((name, variable(name)?)))
        };
        if let Some((name, url)) = first_of(["AWS_ENDPOINT_URL_STS", "AWS_ENDPOINT_URL"]) {
            let url = ServerUrl::parse(&url).map_err(|problem| invalid(name, &problem))?;
            return Ok(Self::only(url));
        }
        let partition = Partition::of(role).ok_or_else(|| {
            let message = phrase!("error-aws-partition", partition = role.partition());
            Error::usage(message).hint(phrase!("hint-aws-endpoint"))
        })?;
        if let Some(region) = region {
            return partition.sts(&region.to_string()).map(Self::only);
        }
        let default_url = partition.sts(partition.default_region)?;
        let Some((name, region)) = first_of(["AWS_REGION", "AWS_DEFAULT_REGION"]) else {
            return Ok(Self::only(default_url));
        };
        let region = Region::try_from(region).map_err(|problem| invalid(name, problem))?;
        let url = partition.sts(&region.to_string())?;
        let fallback = (url != default_url).then_some(default_url);
        Ok(Self { url, fallback })
    }
}

/// Builds an HTTP client for an AWS server. The tenant's certificate pin does not apply to it.
pub(super) fn client(tenant: &TenantConfig, server: &ServerUrl) -> Http {
    let mut settings = http::Settings::for_server(server);
    settings.timeout = tenant.timeout;
    let bundle = variable("AWS_CA_BUNDLE").map(PathBuf::from);
    settings.trust.ca_file = bundle.or_else(|| tenant.ca_file.clone());
    Http::new(settings)
}

fn invalid(name: &str, problem: &str) -> Error {
    Error::usage(format!("{name}: {problem}."))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn endpoint(partition: &str, name: &str, value: &str) -> Result<StsEndpoint> {
        let arn = RoleArn::parse(&format!("arn:{partition}:iam::1:role/r")).unwrap();
        StsEndpoint::from_environment(&arn, None, |asked| {
            (asked == name).then(|| value.to_owned())
        })
    }

    #[test]
    fn the_endpoint_follows_the_partition_and_the_environment() {
        for (partition, name, value, expected, fallback) in [
            ("aws", "", "", "sts.us-east-1.amazonaws.com", None),
            ("aws-cn", "", "", "sts.cn-north-1.amazonaws.com.cn", None),
            (
                "aws",
                "AWS_REGION",
                "eu-west-1",
                "sts.eu-west-1.amazonaws.com",
                Some("sts.us-east-1.amazonaws.com"),
            ),
            (
                "minio",
                "AWS_ENDPOINT_URL",
                "https://s.example",
                "s.example",
                None,
            ),
        ] {
            let found = endpoint(partition, name, value).unwrap();
            assert_eq!(found.url.as_str(), format!("https://{expected}"));
            assert_eq!(
                found.fallback.as_ref().and_then(|url| url.host_str()),
                fallback
            );
        }
    }

    #[test]
    fn an_unsafe_or_unknown_endpoint_is_rejected() {
        assert!(endpoint("aws", "AWS_REGION", "other.example/").is_err());
        assert!(endpoint("aws", "AWS_ENDPOINT_URL_STS", "http://s.example").is_err());
        assert!(endpoint("minio", "", "").is_err());
    }
}
