//! The device authorization grant (RFC 8628).

use serde_json::json;

use super::{Endpoints, ErrorResponse, Expiring, Grant, Oauth, required};
use crate::demo::challenge::ApprovalStatus;
use crate::demo::util::{random_below, random_id};
use crate::demo::wire::{ServerReply, ServerRequest, with_query};

pub(crate) const GRANT_TYPE: &str = "urn:ietf:params:oauth:grant-type:device_code";
/// The path of the page where a device's user code is entered, below the device endpoint.
pub(crate) const ACTIVATE: &str = "/activate";
const TTL: u64 = 600;

pub(crate) struct DeviceAuthorization {
    user_code: String,
    /// The grant's `user` is empty until the request is approved.
    grant: Grant,
    approval: ApprovalStatus,
}

impl Oauth {
    /// Approves a user code on behalf of `approver`, or denies it if `approver` is `None`. Returns false if
    /// no device is waiting with that code.
    pub(crate) fn decide_device(&mut self, user_code: &str, approver: Option<&str>) -> bool {
        let typed = user_code.replace(['-', ' '], "");
        let mut devices = self.devices.values_mut().map(|device| &mut device.value);
        let Some(device) = devices.find(|device| {
            device.approval == ApprovalStatus::Pending && device.user_code.replace('-', "") == typed
        }) else {
            return false;
        };
        device.approval = approver.map_or(ApprovalStatus::Denied, |_| ApprovalStatus::Approved);
        device.grant.user = approver.unwrap_or_default().to_owned();
        true
    }

    pub(super) fn authorize_device(
        &mut self,
        endpoints: &Endpoints,
        request: &ServerRequest,
    ) -> Result<ServerReply, ErrorResponse> {
        let client_id = self.client(request)?;
        let grant = Grant::direct(
            &request.url(endpoints.issuer),
            &client_id,
            required(&request.form(), "scope")?,
            "",
        );
        let device_code = random_id();
        let user_code = format!("{:04}-{:04}", random_below(10_000), random_below(10_000));
        let page = request.url(&format!("{}{ACTIVATE}", request.path));
        let reply = json!({
            "device_code": device_code,
            "user_code": user_code,
            "verification_uri": page,
            "verification_uri_complete": with_query(&page, &[("user_code", &user_code)]),
            "expires_in": TTL,
            "interval": 1,
        });
        let device = DeviceAuthorization {
            user_code,
            grant,
            approval: ApprovalStatus::Pending,
        };
        self.devices.insert(device_code, Expiring::new(device, TTL));
        Ok(ServerReply::json(200, &reply))
    }

    pub(super) fn poll_device(&mut self, device_code: &str) -> Result<Grant, ErrorResponse> {
        let device = self
            .devices
            .get(device_code)
            .ok_or_else(|| {
                ErrorResponse::new("invalid_grant", "The device code is unknown or used.")
            })?
            .live()
            .ok_or_else(|| ErrorResponse::new("expired_token", "The device code has expired."))?;
        let outcome = match device.approval {
            ApprovalStatus::Pending => {
                return Err(ErrorResponse::new(
                    "authorization_pending",
                    "The user has not answered yet.",
                ));
            }
            ApprovalStatus::Denied => Err(ErrorResponse::new(
                "access_denied",
                "The user refused the request.",
            )),
            ApprovalStatus::Approved => Ok(device.grant.clone()),
        };
        self.devices.remove(device_code);
        outcome
    }
}
