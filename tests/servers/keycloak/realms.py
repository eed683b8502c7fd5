"""Writes Keycloak's realms for import: realms.py CLIENT_CERTIFICATE FOLDER."""

import base64
import hashlib
import json
import os
import sys
import uuid
from pathlib import Path
from typing import Any

Json = dict[str, Any]

SECOND_TOTP_SECRET = "MFRGGZDFMZTWQ2LKNNWG23TPOBYXE43U"
CLIENT_SECRET = "client-secret"
AWS = "urn:amazon:webservices"
AWS_ATTRIBUTE = "https://aws.amazon.com/SAML/Attributes/"
AWS_ROLES = [
    f"arn:aws:iam::{account}:role/{role},arn:aws:iam::{account}:saml-provider/keycloak"
    for account, role in [
        ("123456789012", "dev"),
        ("123456789012", "admin"),
        ("210987654321", "audit"),
    ]
]


def totp(label: str, secret: str = os.environ["TOTP_SECRET"]) -> Json:
    settings = {"subType": "totp", "digits": 6, "period": 30, "algorithm": "HmacSHA1"}
    return {
        "type": "otp",
        "userLabel": label,
        "secretData": json.dumps({"value": base64.b32decode(secret).decode()}),
        "credentialData": json.dumps(settings),
    }


def recovery_codes() -> Json:
    """Keycloak asks for them by number. The third is CODE-CODE-0003."""
    digests = [hashlib.sha512(b"CODECODE%04d" % n).digest() for n in range(1, 13)]
    codes = [
        {"number": n, "encodedHashedValue": base64.b64encode(digest).decode()}
        for n, digest in enumerate(digests, 1)
    ]
    settings = {"algorithm": "SHA-512", "total": 12, "remaining": 12}
    return {
        "type": "recovery-authn-codes",
        "userLabel": "Recovery codes",
        "secretData": json.dumps({"codes": codes}),
        "credentialData": json.dumps(settings),
    }


def users(name: str, *factors: Json, realm: str = "main", **more: Any) -> list[Json]:
    """NAME and its copies NAME2 to NAME6: a login may change a user, or use up a code."""
    password = {"type": "password", "value": os.environ["PASSWORD"]}
    return [
        {
            "username": copy,
            "email": f"{copy}@example.test",
            "emailVerified": True,
            "firstName": copy.title(),
            "lastName": "Example",
            "enabled": True,
            "realmRoles": [f"default-roles-{realm}"],
            "credentials": [password, *factors],
            **more,
        }
        for copy in [name, *(f"{name}{n}" for n in range(2, 7))]
    ]


def public(name: str, attributes: Json | None = None, **more: Any) -> Json:
    return {
        "clientId": name,
        "name": name,
        "publicClient": True,
        # A redirect URI on 127.0.0.1 with no port matches any port.
        "redirectUris": [os.environ["REDIRECT_URI"], "http://127.0.0.1/callback"],
        "attributes": {
            "pkce.code.challenge.method": "S256",
            "oauth2.device.authorization.grant.enabled": "true",
            **(attributes or {}),
        },
        **more,
    }


def confidential(name: str, attributes: Json | None = None, **more: Any) -> Json:
    return {
        **public(name, attributes),
        "publicClient": False,
        "serviceAccountsEnabled": True,
        "secret": CLIENT_SECRET,
        **more,
    }


def aws_client() -> Json:
    def mapper(kind: str, attribute: str, config: Json) -> Json:
        return {
            "name": attribute,
            "protocol": "saml",
            "protocolMapper": f"saml-{kind}-mapper",
            "config": {
                "attribute.name": AWS_ATTRIBUTE + attribute,
                "attribute.nameformat": "URI Reference",
                **config,
            },
        }

    consumer = "https://signin.aws.amazon.com/saml"
    return {
        "clientId": AWS,
        "protocol": "saml",
        "redirectUris": [consumer],
        # Otherwise the realm's own roles are listed among those for AWS.
        "fullScopeAllowed": False,
        "defaultClientScopes": [],
        "attributes": {
            "saml_idp_initiated_sso_url_name": "aws",
            "saml_assertion_consumer_url_post": consumer,
            "saml.assertion.signature": "true",
            "saml.authnstatement": "true",
            "saml.force.post.binding": "true",
        },
        "protocolMappers": [
            mapper("role-list", "Role", {"single": "true"}),
            mapper("user-property", "RoleSessionName", {"user.attribute": "username"}),
            mapper(
                "hardcode-attribute", "SessionDuration", {"attribute.value": "7200"}
            ),
        ],
    }


def flow_id(alias: str) -> str:
    return str(uuid.uuid5(uuid.NAMESPACE_URL, alias))


def flows() -> list[Json]:
    alternative, required = "ALTERNATIVE", "REQUIRED"
    steps = {
        "login": [
            ("auth-cookie", alternative),
            ("identity-provider-redirector", alternative),
            ("login forms", alternative),
        ],
        "login forms": [
            ("auth-username-password-form", required),
            ("second factor", "CONDITIONAL"),
        ],
        "second factor": [
            ("conditional-user-configured", required),
            ("auth-otp-form", alternative),
            ("auth-recovery-authn-code-form", alternative),
        ],
        "steps": [("auth-cookie", alternative), ("steps forms", alternative)],
        "steps forms": [("auth-username-form", required), ("either factor", required)],
        "either factor": [
            ("auth-password-form", alternative),
            ("auth-otp-form", alternative),
        ],
    }
    return [
        {
            "id": flow_id(alias),
            "alias": alias,
            "providerId": "basic-flow",
            "topLevel": alias in ("login", "steps"),
            "authenticationExecutions": [
                {
                    "flowAlias" if step in steps else "authenticator": step,
                    "authenticatorFlow": step in steps,
                    "requirement": requirement,
                    "priority": priority,
                }
                for priority, (step, requirement) in enumerate(executions)
            ],
        }
        for alias, executions in steps.items()
    ]


def realm(name: str, **more: Any) -> Json:
    return {
        "realm": name,
        "displayName": name.title(),
        "enabled": True,
        "sslRequired": "none",
        "passwordPolicy": "hashAlgorithm(pbkdf2-sha256) and hashIterations(1)",
        **more,
    }


def main_realm(certificate: str) -> Json:
    dpop = {"dpop.bound.access.tokens": "true"}
    key = {"jwt.credential.certificate": "".join(certificate.splitlines()[1:-1])}
    actions = [
        "TERMS_AND_CONDITIONS",
        "UPDATE_PROFILE",
        "CONFIGURE_TOTP",
        "UPDATE_PASSWORD",
        "VERIFY_PROFILE",
        "CONFIGURE_RECOVERY_AUTHN_CODES",
    ]
    return realm(
        "main",
        registrationAllowed=True,
        resetPasswordAllowed=True,
        rememberMe=True,
        oauth2DevicePollingInterval=1,
        browserFlow="login",
        authenticationFlows=flows(),
        requiredActions=[
            {
                "alias": action,
                "providerId": action,
                "name": action,
                "enabled": True,
                "priority": priority,
            }
            for priority, action in enumerate(actions)
        ],
        identityProviders=[
            json.loads(Path(__file__).with_name("broker.json").read_text())
        ],
        roles={"client": {AWS: [{"name": role} for role in AWS_ROLES]}},
        clients=[
            public("authtui"),
            public("authtui-consent", consentRequired=True),
            public(
                "authtui-steps",
                authenticationFlowBindingOverrides={"browser": flow_id("steps")},
            ),
            public("authtui-dpop", dpop),
            confidential("service"),
            confidential("service-dpop", dpop),
            confidential("service-jwt", key, clientAuthenticatorType="client-jwt"),
            confidential("admin", secret="admin-secret"),
            aws_client(),
        ],
        users=[
            *users("bob"),
            *users("alice", totp("phone")),
            *users("devices", totp("phone"), totp("tablet", SECOND_TOTP_SECRET)),
            *users("another", totp("phone"), recovery_codes()),
            *users("enrol", requiredActions=["CONFIGURE_TOTP"]),
            *users("expired", requiredActions=["UPDATE_PASSWORD"]),
            *users("profile", requiredActions=["UPDATE_PROFILE"], lastName=None),
            *users("terms", requiredActions=["TERMS_AND_CONDITIONS"]),
            *users("consent"),
            *users("aws-one", clientRoles={AWS: AWS_ROLES[:1]}),
            *users("aws-many", clientRoles={AWS: AWS_ROLES}),
            *users("aws-totp", totp("phone"), clientRoles={AWS: AWS_ROLES[:1]}),
            {
                "username": "service-account-admin",
                "serviceAccountClientId": "admin",
                "enabled": True,
                "clientRoles": {"realm-management": ["realm-admin"]},
            },
        ],
    )


def partner_realm() -> Json:
    broker = {
        "clientId": "broker",
        "secret": "broker-secret",
        "redirectUris": ["http://127.0.0.1/realms/main/broker/partner/endpoint"],
    }
    return realm(
        "partner",
        clients=[broker, public("authtui")],
        users=users("guest", realm="partner"),
    )


if __name__ == "__main__":
    for each in (main_realm(Path(sys.argv[1]).read_text()), partner_realm()):
        Path(sys.argv[2], f"{each['realm']}-realm.json").write_text(json.dumps(each))
