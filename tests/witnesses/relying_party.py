"""Verifies an enrollment and the following sign-in with Yubico's `fido2`.

Usage: relying_party.py ORIGIN VERIFICATION CHALLENGE < [ATTESTATION, ASSERTION]

Prints a JSON summary, or fails with the library's error.
"""

import json
import sys
from urllib.parse import urlsplit

from fido2.attestation.base import Attestation
from fido2.server import Fido2Server, reject_cross_origin
from fido2.utils import websafe_decode
from fido2.webauthn import (
    AttestationConveyancePreference,
    AttestationObject,
    AuthenticationResponse,
    PublicKeyCredentialRpEntity,
    PublicKeyCredentialUserEntity,
    RegistrationResponse,
    UserVerificationRequirement,
)


def verify_statement(attestation: AttestationObject, client_data_hash: bytes) -> None:
    verifier = Attestation.for_type(attestation.fmt)()
    verifier.verify(attestation.att_stmt, attestation.auth_data, client_data_hash)


def main(origin: str, verification: str, challenge: str) -> None:
    attestation, assertion = json.load(sys.stdin)
    server = Fido2Server(
        PublicKeyCredentialRpEntity(name="Witness", id=urlsplit(origin).hostname),
        attestation=AttestationConveyancePreference.DIRECT,
        verify_origin=lambda claimed: claimed == origin,
        verify_attestation=verify_statement,
        verify_top_origin=reject_cross_origin,
    )
    wanted = UserVerificationRequirement(verification)
    asked = websafe_decode(challenge)

    user = PublicKeyCredentialUserEntity(name="dana", id=b"dana")
    _, state = server.register_begin(user, user_verification=wanted, challenge=asked)
    enrolled = server.register_complete(state, attestation)
    credential = enrolled.credential_data
    if credential is None:
        sys.exit("no credential was attested")

    _, state = server.authenticate_begin(user_verification=wanted, challenge=asked)
    server.authenticate_complete(state, [credential], assertion)

    made = RegistrationResponse.from_dict(attestation).response.attestation_object
    signed = AuthenticationResponse.from_dict(assertion).response.authenticator_data
    verdict = {
        "format": made.fmt,
        "names_model": any(credential.aaguid),
        "verified": [enrolled.is_user_verified(), signed.is_user_verified()],
    }
    json.dump(verdict, sys.stdout)


if __name__ == "__main__":
    main(*sys.argv[1:])
