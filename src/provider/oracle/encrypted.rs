//! Decrypts `loginCtx` and `userData`, which Oracle posts to a custom login page. The formats
//! follow Oracle's sample app.

use aws_lc_rs::cipher::{AES_128, DecryptionContext, PaddedBlockDecryptingKey, UnboundCipherKey};
use aws_lc_rs::digest::{SHA256, digest};
use aws_lc_rs::signature::{RSA_PKCS1_2048_8192_SHA256, RsaPublicKeyComponents};
use serde_json::Value;
use zeroize::Zeroizing;

use crate::base::json::Lenient as _;
use crate::base::secret::{Secret, SecretJson};
use crate::passkey::decode;

const SALT_LENGTH: usize = 8;

/// Decrypts the reply in `loginCtx`, if its signature verifies with one of the domain's keys.
///
/// The encryption key is derived from the tenant name, which is not secret, so only the signature
/// authenticates the sender.
pub(crate) fn login_context(
    sealed: &Secret,
    signature: &Secret,
    keys: &Value,
    tenant: &str,
) -> Option<SecretJson> {
    let (message, signature) = (
        format!("loginCtx{}", sealed.expose()),
        decode(signature.expose())?,
    );
    let verifies = |key: &Value| {
        let integer = |name| {
            let bytes = decode(key.str_at(name)?)?.into_iter();
            Some(Vec::from_iter(bytes.skip_while(|&byte| byte == 0)))
        };
        let key = RsaPublicKeyComponents {
            n: integer("n")?,
            e: integer("e")?,
        };
        key.verify(&RSA_PKCS1_2048_8192_SHA256, message.as_bytes(), &signature)
            .ok()
    };
    keys.list_at("keys").iter().find_map(verifies)?;
    let hash = digest(&SHA256, tenant.to_lowercase().as_bytes());
    decrypt(hash.as_ref().get(..16)?, [0; 16], &decode(sealed.expose())?)
}

/// Decrypts the user attributes in `userData`. The value is a salt followed by an outer frame whose
/// trailer is the IV. The outer frame's data is an inner frame with the ciphertext and its MAC.
pub(crate) fn social_user(sealed: &Secret, client_secret: &str) -> Option<Value> {
    let bytes = decode(sealed.expose())?;
    let (salt, outer) = bytes.split_at_checked(SALT_LENGTH)?;
    let (inner, iv) = frame(outer)?;
    let (ciphertext, _mac) = frame(inner)?;
    let material = Zeroizing::new([salt, client_secret.as_bytes()].concat());
    let hash = digest(&SHA256, &material);
    let data = decrypt(hash.as_ref().get(16..)?, *iv.first_chunk()?, ciphertext)?;
    serde_json::from_str(data.expose().str_at("scim_user_attr")?).ok()
}

/// Splits a frame into its data and its trailer. The header holds three little-endian lengths: the
/// frame (4 bytes), the data (4 bytes) and the trailer (2 bytes).
fn frame(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let (header, rest) = bytes.split_first_chunk::<10>()?;
    let [_, _, _, _, length @ .., _, _] = *header;
    rest.split_at_checked(u32::from_le_bytes(length).try_into().ok()?)
}

fn decrypt(key: &[u8], iv: [u8; 16], ciphertext: &[u8]) -> Option<SecretJson> {
    let key = UnboundCipherKey::new(&AES_128, key).ok()?;
    let key = PaddedBlockDecryptingKey::cbc_pkcs7(key).ok()?;
    let mut buffer = Zeroizing::new(ciphertext.to_vec());
    let plain = key.decrypt(&mut buffer, DecryptionContext::Iv128(iv.into()));
    serde_json::from_slice::<Value>(plain.ok()?)
        .ok()
        .map(SecretJson::from)
}
