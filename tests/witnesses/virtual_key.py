"""A security key in software, for libfido2's real tools to talk to through virtual_key.c.

Usage: virtual_key.py SOCKET u2f|ctap2.0|ctap2.1|secretive|fingerprint

It implements the parts of CTAP 2.1 and U2F that the tools use. Its PIN is 2468, and
each byte on stdin is a touch. It prints `blinking` when it waits for a touch, and
`abandoned` if the tool disconnects during that wait.
"""

import os
import select
import socket
import sys
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from fido2 import cbor
from fido2.cose import CoseKey
from fido2.ctap import CtapError
from fido2.ctap2.pin import PinProtocolV1
from fido2.utils import sha256
from fido2.webauthn import AttestedCredentialData, AuthenticatorData

ERR = CtapError.ERR
FLAG = AuthenticatorData.FLAG
Members = dict[int, Any]

PIN, TRIES = b"2468", 8
AAGUID = bytes(range(16))
ES256, ECDH = -7, -25
HID_MSG, HID_INIT = 0x03, 0x06
U2F_OK, U2F_NEEDS_TOUCH, U2F_WRONG_DATA = b"\x90\x00", b"\x69\x85", b"\x6a\x80"

CTAP20 = {"rk": True, "up": True, "clientPin": True}
CTAP21 = CTAP20 | {"credMgmt": True, "pinUvAuthToken": True, "makeCredUvNotRqd": True}
MODELS = {
    "u2f": {},
    "ctap2.0": CTAP20,
    "ctap2.1": CTAP21,
    # Hides its credentials until it gets the PIN, as credProtect level 3 requires.
    "secretive": CTAP21,
    "fingerprint": CTAP21 | {"uv": True},
}


def new_key() -> ec.EllipticCurvePrivateKey:
    return ec.generate_private_key(ec.SECP256R1())


def sign(key: ec.EllipticCurvePrivateKey, message: bytes) -> bytes:
    return key.sign(message, ec.ECDSA(hashes.SHA256()))


def cose(key: ec.EllipticCurvePrivateKey, algorithm: int = ES256) -> Members:
    point = key.public_key().public_numbers()
    return {
        1: 2,
        3: algorithm,
        -1: 1,
        -2: point.x.to_bytes(32),
        -3: point.y.to_bytes(32),
    }


def certify(key: ec.EllipticCurvePrivateKey) -> bytes:
    name = x509.Name.from_rfc4514_string(
        "CN=Key,OU=Authenticator Attestation,O=Virtual,C=SE"
    )
    now = datetime.now(UTC)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now, now)
    builder = builder.add_extension(x509.BasicConstraints(False, None), critical=True)
    return builder.sign(key, hashes.SHA256()).public_bytes(Encoding.DER)


@dataclass
class Credential:
    id: bytes
    rp_id_hash: bytes
    key: ec.EllipticCurvePrivateKey
    # Set only for a discoverable credential.
    user: dict[str, Any] | None

    def descriptor(self) -> dict[str, Any]:
        return {"id": self.id, "type": "public-key"}


class Key:
    def __init__(self, model: str) -> None:
        self.options: dict[str, bool] = MODELS[model]
        self.is_secretive = model == "secretive"
        self.protocol = PinProtocolV1()
        self.agreement, self.attester = new_key(), new_key()
        self.certificate = certify(self.attester)
        self.token = os.urandom(32)
        self.tries_left = TRIES
        self.credentials: list[Credential] = []
        self.unlisted: list[Credential] = []
        self.tool: socket.socket

    def wait_for_touch(self) -> None:
        print("blinking", flush=True)
        ready, _, _ = select.select([sys.stdin, self.tool], [], [])
        if self.tool in ready:
            print("abandoned", flush=True)
            raise ConnectionAbortedError
        os.read(sys.stdin.fileno(), 1)

    def answer(self, command: int, request: bytes) -> bytes:
        if command == HID_INIT:
            capabilities = 0x04 if self.options else 0x00
            return request + bytes([0, 0, 0, 1, 2, 1, 0, 0, capabilities])
        if command == HID_MSG:
            length = int.from_bytes(request[5:7])
            return self.u2f(request[1], request[2], request[7 : 7 + length])
        operations = {
            0x01: self.make_credential,
            0x02: self.get_assertion,
            0x04: self.get_info,
            0x06: self.client_pin,
            0x0A: self.list_credentials,
            0x41: self.list_credentials,
        }
        if request[0] not in operations:
            return bytes([ERR.INVALID_COMMAND])
        members: Any = cbor.decode(request[1:]) if request[1:] else {}
        try:
            return b"\0" + cbor.encode(operations[request[0]](members))
        except CtapError as refusal:
            return bytes([refusal.code])

    def get_info(self, _: Members) -> Members:
        versions = ["FIDO_2_0"] + ["FIDO_2_1"] * ("credMgmt" in self.options)
        return {1: versions, 3: AAGUID, 4: self.options, 6: [self.protocol.VERSION]}

    def client_pin(self, request: Members) -> Members:
        get_retries, get_key_agreement, use_finger, get_uv_retries = 1, 2, 6, 7
        if request[2] == get_retries:
            return {3: self.tries_left}
        if request[2] == get_key_agreement:
            return {1: cose(self.agreement, ECDH)}
        if request[2] == get_uv_retries:
            raise CtapError(ERR.INVALID_PARAMETER)
        point = b"\x04" + request[3][-2] + request[3][-3]
        peer = ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), point)
        secret = self.protocol.kdf(self.agreement.exchange(ec.ECDH(), peer))
        if request[2] != use_finger:
            self.tries_left -= 1
            if self.protocol.decrypt(secret, request[6]) != sha256(PIN)[:16]:
                is_third = self.tries_left == TRIES - 3
                raise CtapError(ERR.PIN_AUTH_BLOCKED if is_third else ERR.PIN_INVALID)
            self.tries_left = TRIES
        return {2: self.protocol.encrypt(secret, self.token)}

    def flags(self, options: dict[str, bool], proof: bytes | None, of: bytes) -> FLAG:
        if options.get("uv") and "uv" not in self.options:
            raise CtapError(ERR.UNSUPPORTED_OPTION)
        if proof and proof != self.protocol.authenticate(self.token, of):
            raise CtapError(ERR.PIN_AUTH_INVALID)
        present = FLAG.UP if options.get("up", True) else FLAG(0)
        return present | FLAG.UV if proof else present

    def make_credential(self, request: Members) -> Members:
        options = request.get(7, {})
        flags = self.flags(options, request.get(8), request[1])
        may_skip_pin = "makeCredUvNotRqd" in self.options and not options.get("rk")
        if not (flags & FLAG.UV or may_skip_pin):
            raise CtapError(ERR.PUAT_REQUIRED)
        self.wait_for_touch()
        user = request[3] if options.get("rk") else None
        made = self.enrol(sha256(request[2]["id"].encode()), user)
        attested = AttestedCredentialData.create(
            AAGUID, made.id, CoseKey.parse(cose(made.key))
        )
        data = AuthenticatorData.create(made.rp_id_hash, flags | FLAG.AT, 1, attested)
        signature = sign(self.attester, data + request[1])
        statement = {"alg": ES256, "sig": signature, "x5c": [self.certificate]}
        return {1: "packed", 2: bytes(data), 3: statement}

    def get_assertion(self, request: Members) -> Members:
        flags = self.flags(request.get(5, {}), request.get(6), request[2])
        found = self.find(sha256(request[1].encode()), request[3][0]["id"])
        if found is None or (self.is_secretive and not flags & FLAG.UV):
            raise CtapError(ERR.NO_CREDENTIALS)
        if flags & FLAG.UP:
            self.wait_for_touch()
        data = bytes(AuthenticatorData.create(found.rp_id_hash, flags, 2))
        return {1: found.descriptor(), 2: data, 3: sign(found.key, data + request[2])}

    def list_credentials(self, request: Members) -> Members:
        if begins := 2 in request:
            self.flags({}, request[4], bytes([request[1]]) + cbor.encode(request[2]))
            of_site = (c for c in self.credentials if c.rp_id_hash == request[2][1])
            self.unlisted = [credential for credential in of_site if credential.user]
        if not self.unlisted:
            raise CtapError(ERR.NO_CREDENTIALS)
        total = {9: len(self.unlisted)} if begins else {}
        first = self.unlisted.pop(0)
        return {6: first.user, 7: first.descriptor(), 8: cose(first.key), **total}

    def u2f(self, instruction: int, control: int, data: bytes) -> bytes:
        register, check_only = 0x01, 0x07
        challenge, rp_id_hash, handle = data[:32], data[32:64], data[65:]
        if instruction == register:
            self.wait_for_touch()
            made = self.enrol(rp_id_hash, None)
            point = made.key.public_key().public_bytes(
                Encoding.X962, PublicFormat.UncompressedPoint
            )
            signed = b"\0" + rp_id_hash + challenge + made.id + point
            head = b"\x05" + point + bytes([len(made.id)]) + made.id
            return head + self.certificate + sign(self.attester, signed) + U2F_OK
        found = self.find(rp_id_hash, handle)
        if found is None:
            return U2F_WRONG_DATA
        if control == check_only:
            return U2F_NEEDS_TOUCH
        self.wait_for_touch()
        head = b"\x01\0\0\0\x02"
        return head + sign(found.key, rp_id_hash + head + challenge) + U2F_OK

    def enrol(self, rp_id_hash: bytes, user: dict[str, Any] | None) -> Credential:
        self.credentials.append(Credential(os.urandom(48), rp_id_hash, new_key(), user))
        return self.credentials[-1]

    def find(self, rp_id_hash: bytes, wanted: bytes) -> Credential | None:
        held = (c for c in self.credentials if c.rp_id_hash == rp_id_hash)
        return next((c for c in held if c.id == wanted), None)


def main(path: str, model: str) -> None:
    key = Key(model)
    listener = socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET)
    listener.bind(path)
    listener.listen()
    print("listening", flush=True)
    while True:
        key.tool, _ = listener.accept()
        with key.tool, suppress(ConnectionError):
            while message := key.tool.recv(8192):
                key.tool.send(key.answer(message[0], message[1:]))


if __name__ == "__main__":
    main(*sys.argv[1:])
