//! Parsing of tool output that the end-to-end tests' virtual key never produces.

use super::output::{Account, KeyInfo, NewCredential, SignedData, device};
use super::tool::UsbError;

#[test]
fn a_device_has_its_makers_name_or_else_its_path() {
    let name = |line| device(line).map(|(_, name)| name.to_string());
    let key = "/dev/hidraw3: vendor=0x1050, product=0x0407 (Yubico YubiKey (NFC))";
    assert_eq!(name(key).unwrap(), "Yubico YubiKey (NFC)");
    let nameless = "ioreg://42: vendor=0x0001, product=0x0002 ( )";
    assert_eq!(name(nameless).unwrap(), "ioreg://42");
    let reader = "pcsc://slot0: vendor=0x0000, product=0x0000 (PC/SC Reader)";
    assert_eq!(name(reader), None);
}

#[test]
fn an_option_that_is_off_is_not_taken_for_on() {
    let info = KeyInfo::read(
        "algorithms: es256 (public-key), eddsa (public-key)\n\
         options: rk, up, nouv, noclientPin, credentialMgmtPreview\n\
         pin retries: undefined\n",
    );
    let expected = KeyInfo {
        keeps_accounts: true,
        lists_accounts: true,
        algorithms: vec!["es256".into(), "eddsa".into()],
        ..KeyInfo::default()
    };
    assert_eq!(info, expected);
}

#[test]
fn an_account_is_named_by_its_display_name_or_else_its_id() {
    for (line, name) in [
        ("00: AQ== Dana Scully ZGFuYQ== es256 uvopt", "Dana Scully"),
        ("00: AQ== es256 fan ZGFuYQ== eddsa uvreq nopay", "es256 fan"),
        ("01: AQ== (null) ZGFuYQ== es256 uvopt", "dana"),
        ("02: AQ== (null) AP8= es256 uvopt", "AP8"),
    ] {
        let account = Account::read(line).unwrap();
        assert_eq!(account.name, name);
        assert_eq!(account.credential_id, [1]);
    }
}

#[test]
fn output_that_is_cut_short_or_garbled_is_refused() {
    for printed in [
        "",
        "a\nb\nc",
        "a\nb\n!\n!\n!\n!",
        "a\nb\nAQ==\nAQ==\nAQ==\nAQ==",
    ] {
        assert!(SignedData::read(printed).is_none(), "{printed}");
        assert!(NewCredential::read(printed, -7).is_none(), "{printed}");
        assert_eq!(Account::read(printed), None);
    }
}

#[test]
fn libfido2_error_codes_are_classified() {
    for (code, error) in [
        ("PIN_BLOCKED", UsbError::PinBlocked),
        ("UV_BLOCKED", UsbError::NeedsPin),
        ("ACTION_TIMEOUT", UsbError::NotTouched),
        ("KEY_STORE_FULL", UsbError::Full),
    ] {
        let error_line = format!("fido2-cred: fido_dev_make_cred: FIDO_ERR_{code}");
        assert_eq!(UsbError::read(&error_line), error);
    }
    let unknown = "fido2-cred: FIDO_ERR_NEW";
    assert_eq!(UsbError::read(unknown), UsbError::Other(unknown.into()));
}
