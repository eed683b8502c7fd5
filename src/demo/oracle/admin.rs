//! The SCIM endpoints under `/admin/v1`: changing and recovering a password, and signing up.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::BASE;
use super::device::QUESTION_ID;
use crate::demo::challenge::{Challenge, Factor, MASKED_PHONE, QUESTION, masked_email};
use crate::demo::util::random_id;
use crate::demo::wire::{ServerReply, ServerRequest, text_at, with, with_query};
use crate::demo::{Realm, password};

const IDCS: &str = "urn:ietf:params:scim:schemas:oracle:idcs";
const USER: &str = "urn:ietf:params:scim:schemas:core:2.0:User";
const ERROR: &str = "urn:ietf:params:scim:api:oracle:idcs:extension:messages:Error";
const SMS_DEVICE: &str = "recovery-phone";

#[derive(Default)]
pub(crate) struct Admin {
    /// Usernames by unused password reset token.
    resets: HashMap<String, String>,
    /// Usernames by unused activation token.
    activations: HashMap<String, String>,
    /// The username and SMS challenge of each password reset, by `requestId`.
    sms_challenges: HashMap<String, (String, Challenge)>,
}

/// A SCIM error: its `messageId` without the `error.identity.` prefix, and its `detail`.
struct ScimError(&'static str, String);

fn scim_error(id: &'static str, detail: &str) -> ScimError {
    ScimError(id, detail.to_owned())
}

fn invalid_token() -> ScimError {
    scim_error("passwordmgmt.invalidToken", "The token is invalid or used.")
}

fn invalid_request() -> ScimError {
    scim_error(
        "invalidRequest",
        "A required attribute is missing or wrong.",
    )
}

impl Admin {
    pub(crate) fn serve(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
        resource: &str,
    ) -> Option<ServerReply> {
        if request.method == "GET" {
            let id = resource.strip_prefix("SelfRegistrationProfiles/")?;
            return Some(match profile(id) {
                Some(profile) => ServerReply::json(200, &profile),
                None => error(404, scim_error("notFound", "The resource does not exist.")),
            });
        }
        let schema = match resource {
            "Me" => USER.to_owned(),
            _ => format!("{IDCS}:{resource}"),
        };
        let Some(body) = &request.json().filter(|body| declares(body, &schema)) else {
            return Some(error(400, invalid_request()));
        };
        let token = text_at(body, "/token");
        let outcome = match resource {
            "MePasswordMustChanger" => change_password(realm, body),
            "MePasswordRecoveryOptionRetriever" => Ok(json!({"options": [
                {"type": "email", "value": masked_email(text_at(body, "/userName"))},
                {"type": "sms", "value": MASKED_PHONE},
                {"type": "secquestions"},
            ]})),
            "MePasswordResetRequestor" => self.request_reset(realm, request, body),
            "MePasswordRecoveryFactorValidator" => self.validate(realm, body),
            "UserTokenValidator" if self.resets.contains_key(token) => {
                Ok(json!({"userId": random_id()}))
            }
            "UserTokenValidator" => Err(invalid_token()),
            "MePasswordResetter" => self.reset(realm, body),
            "Me" => self.register(realm, request, body),
            "MeActivator" | "MeEmailVerified" => self.activate(realm, token),
            _ => return None,
        };
        Some(match outcome {
            Ok(reply) => ServerReply::json(201, &with(reply, "schemas", vec![schema])),
            Err(cause) => error(400, cause),
        })
    }

    fn request_reset(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
        body: &Value,
    ) -> Result<Value, ScimError> {
        let (name, kind) = (
            text_at(body, "/userName"),
            text_at(body, "/notificationType"),
        );
        let echo = json!({"userName": name, "notificationType": kind});
        // To prevent account enumeration, an unknown user gets the same response, but no email or SMS.
        let is_known = realm.users.find(name).is_some();
        match kind {
            "email" if text_at(body, "/notificationEmailAddress") == masked_email(name) => {
                if is_known {
                    let link = link(request, "resetpwd", &issue(&mut self.resets, name));
                    let text = format!("To reset your password, open {link}");
                    realm.outbox.mail(name, &text);
                }
                Ok(echo)
            }
            "sms" => {
                let id = random_id();
                if is_known {
                    let sent = Challenge::new(Factor::Sms, name).sent(&realm.outbox);
                    self.sms_challenges
                        .insert(id.clone(), (name.to_owned(), sent));
                }
                Ok(with(with(echo, "deviceId", SMS_DEVICE), "requestId", id))
            }
            "secquestions" => {
                Challenge::new(Factor::Question, name).send(&realm.outbox);
                let asked = json!([{"questionId": QUESTION_ID, "localizedQuestionText": QUESTION}]);
                Ok(with(echo, "secquestions", asked))
            }
            _ => Err(invalid_request()),
        }
    }

    fn validate(&mut self, realm: &mut Realm, body: &Value) -> Result<Value, ScimError> {
        let text = |pointer| text_at(body, pointer);
        let name = text("/userName");
        let user = match text("/type") {
            "email" => self
                .resets
                .remove(text("/emailToken"))
                .ok_or_else(invalid_token)?,
            "sms" => {
                let is_right = |(owner, sent): &(String, Challenge)| {
                    (owner.as_str(), SMS_DEVICE) == (name, text("/deviceId"))
                        && sent.verify(text("/otpCode"), &realm.outbox)
                };
                if !self
                    .sms_challenges
                    .get(text("/requestId"))
                    .is_some_and(is_right)
                {
                    return Err(scim_error("accrec.invalidOTP", "Invalid passcode."));
                }
                self.sms_challenges.remove(text("/requestId"));
                name.to_owned()
            }
            "secquestions" if text("/securityQuestions/0/questionId") == QUESTION_ID => {
                let answer = text("/securityQuestions/0/securityAnswer");
                if !Challenge::new(Factor::Question, name).verify(answer, &realm.outbox) {
                    let id = "passwordmgmt.invalidSecurityQuestionAnswer";
                    return Err(scim_error(id, "That is not the answer."));
                }
                name.to_owned()
            }
            _ => return Err(invalid_request()),
        };
        Ok(json!({"token": issue(&mut self.resets, &user)}))
    }

    fn reset(&mut self, realm: &mut Realm, body: &Value) -> Result<Value, ScimError> {
        let token = text_at(body, "/token");
        let name = self.resets.get(token);
        let user = name.and_then(|name| realm.users.find(name));
        let user = user.ok_or_else(invalid_token)?;
        user.new_password = Some(new_password(body)?.to_owned());
        user.locked = false;
        self.resets.remove(token);
        Ok(json!({"id": random_id()}))
    }

    fn register(
        &mut self,
        realm: &mut Realm,
        request: &ServerRequest,
        body: &Value,
    ) -> Result<Value, ScimError> {
        let extension = format!("/{IDCS}:extension:selfRegistration:User");
        let id = text_at(body, &format!("{extension}/selfRegistrationProfile/value"));
        let is_true = |value: &Value, pointer: &str| value.pointer(pointer) == Some(&json!(true));
        let profile = profile(id).filter(|profile| is_true(profile, "/active"));
        let profile = profile.ok_or_else(invalid_request)?;
        let (name, address) = (text_at(body, "/userName"), text_at(body, "/emails/0/value"));
        let newsletter = format!("{IDCS}:extension:custom:User");
        if request.header("content-type") != Some("application/scim+json")
            || [name, address, text_at(body, "/name/givenName")].contains(&"")
            || !is_true(body, &format!("{extension}/consentGranted"))
            || (body.get(&newsletter).is_some() && !declares(body, &newsletter))
        {
            return Err(invalid_request());
        }
        let user = realm.users.register(name, new_password(body)?);
        let user = user.ok_or_else(|| scim_error("user.duplicate", "That user name is taken."))?;
        user.locked = is_true(&profile, "/activationEmailRequired");
        let page = if user.locked { "activation" } else { "verify" };
        let link = link(request, page, &issue(&mut self.activations, name));
        let text = format!("To confirm your account, open {link}");
        realm.outbox.mail(address, &text);
        Ok(json!({"id": random_id(), "userName": name}))
    }

    fn activate(&mut self, realm: &mut Realm, token: &str) -> Result<Value, ScimError> {
        let name = self.activations.remove(token);
        let user = name.and_then(|name| realm.users.find(&name));
        user.ok_or_else(invalid_token)?.locked = false;
        Ok(json!({"id": random_id()}))
    }
}

fn change_password(realm: &mut Realm, body: &Value) -> Result<Value, ScimError> {
    if text_at(body, "/mappingAttribute") != "userName" {
        return Err(invalid_request());
    }
    let name = text_at(body, "/mappingAttributeValue");
    let user = realm
        .users
        .authenticate(name, text_at(body, "/oldPassword"));
    let id = "passwordmgmt.invalidCurrentPassword";
    let user = user.ok_or_else(|| scim_error(id, "The current password is wrong."))?;
    user.new_password = Some(new_password(body)?.to_owned());
    Ok(json!({}))
}

fn new_password(body: &Value) -> Result<&str, ScimError> {
    let chosen = text_at(body, "/password");
    password::check(chosen).map_err(|lacks| ScimError("passwordmgmt.pwdpolicyViolation", lacks))?;
    Ok(chosen)
}

/// Returns a self-registration profile. `customers` requires activation by email, `partners` does not, and
/// `closed` is disabled.
fn profile(id: &str) -> Option<Value> {
    let title = match id {
        "customers" => "Join as a customer",
        "partners" => "Join as a partner",
        "closed" => "Join as a founder",
        _ => return None,
    };
    let english = |text| json!([{"locale": "en", "value": text, "default": true}]);
    let attribute = |order: u8, schema: &str, path: &str, metadata: Value| {
        json!({
            "value": path,
            "seqNumber": order,
            "fullyQualifiedAttributeName": format!("{schema}:{path}"),
            "metadata": metadata.to_string(),
        })
    };
    let complex =
        |is_list, part| json!({"type": "complex", "multiValued": is_list, "subAttributes": [part]});
    let text = |label| json!({"type": "string", "idcsDisplayName": label, "idcsMaxLength": 100, "required": true});
    let custom = format!("{IDCS}:extension:custom:User");
    Some(json!({
        "schemas": [format!("{IDCS}:SelfRegistrationProfile")],
        "id": id,
        "name": id,
        "active": id != "closed",
        "activationEmailRequired": id == "customers",
        "consentTextPresent": true,
        "displayName": english(title),
        "consentText": english("I accept the terms of the demo."),
        "afterSubmitText": english("Thank you for signing up."),
        "userAttributes": [
            attribute(7, USER, "password", json!({"type": "string", "idcsMinLength": password::MIN_LENGTH})),
            attribute(1, USER, "name.givenName", complex(false, text("First name"))),
            attribute(2, USER, "emails.value", complex(true, text("Email"))),
            attribute(4, USER, "userName", json!({"type": "string", "idcsMaxLength": 256})),
            attribute(9, &custom, "newsletter", json!({"type": "boolean", "idcsDisplayName": "Send me news"})),
        ],
    }))
}

fn declares(body: &Value, schema: &str) -> bool {
    let schemas = body.get("schemas").and_then(Value::as_array);
    schemas.is_some_and(|schemas| schemas.contains(&schema.into()))
}

/// Issues a token for `user`. Like Oracle's base64 tokens, it has characters that a URL must escape.
fn issue(holders: &mut HashMap<String, String>, user: &str) -> String {
    let token = format!("{}+/=", random_id());
    holders.insert(token.clone(), user.to_owned());
    token
}

fn link(request: &ServerRequest, page: &str, token: &str) -> String {
    let page = request.url(&format!("{BASE}/ui/v1/{page}"));
    with_query(&page, &[("token", token)])
}

fn error(status: u16, ScimError(id, detail): ScimError) -> ServerReply {
    let body = json!({
        "schemas": ["urn:ietf:params:scim:api:messages:2.0:Error", ERROR],
        "status": status.to_string(),
        "detail": detail,
        ERROR: {"messageId": format!("error.identity.{id}")},
    });
    ServerReply::json(status, &body)
}
