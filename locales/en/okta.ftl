### Okta. The names Okta, Okta Verify and Okta FastPass are not translated, nor is what stands in backticks.

## Titles

okta-title-verify-with = Verify with { $method }
okta-title-unlock = Unlock your account
okta-title-profile = Complete your profile
okta-title-consent = Allow access
okta-title-was-it-you = Did you just try to sign in?
okta-title-activate-device = Activate your device
okta-title-expired = Your password has expired
okta-title-expiring = Your password expires soon
okta-title-fastpass = Checking this computer
# Stands for a name that the server left out, as in "Set up an authenticator".
okta-authenticator = an authenticator

## Links and buttons

okta-set-up-another = Set up another method
okta-set-up-another-way = Set up another way
okta-set-up-passkey = Set up a passkey
okta-sign-in-username = Sign in with a username
okta-sign-in-fastpass = Sign in with Okta FastPass
okta-sign-in-nfc = Sign in with an NFC card
okta-sign-in-passkey = Sign in with a passkey
okta-back-to-sign-in = Back to sign in
okta-unlock = Unlock account
okta-forgot-pin = Forgot PIN?
okta-request-activation = Send a new activation email
okta-leave-fastpass = Go on without Okta FastPass
okta-terms = Terms of service
okta-privacy = Privacy policy

## Fields

okta-channel = Set up by
okta-consent = Your decision
okta-help-phone = With the country code, as in +1 555 010 0142.
okta-help-country = Two capital letters, as in US or DE.
okta-help-time-zone = As in Europe/Berlin or America/New_York.
okta-skips-left =
    { $n ->
        [0] required now
        [one] can be skipped once more
       *[other] can be skipped { $n } more times
    }
okta-required-from = required from { $date }

## Rules for a new password

okta-rule-username = No part of your username
okta-rule-first-name = Not your first name
okta-rule-last-name = Not your last name
okta-rule-history =
    { $n ->
        [one] Not your last password
       *[other] None of your last { $n } passwords
    }

## Instructions

okta-account = Account: { $user }
okta-code-or-link = Enter the code sent to { $target }, or open the link in that email.
okta-code-or-link-by-email = Enter the code sent to your email address, or open the link in that email.
okta-code-by-email = Enter the code sent to your email address.
okta-code-by-phone = Enter the code sent to your phone.
okta-code-will-go-to = A code will be sent to { $target }.
okta-choose-pin = Choose a PIN for your card.
okta-enter-pin = Enter the PIN of your card.
# $client lists a browser, its system and a place.
okta-asked-from = Requested from: { $client }
okta-code-from-device = Enter the code from the authenticator app on { $device }.
okta-expires-in =
    { $n ->
        [0] It expires today.
        [one] It expires in { $n } day.
       *[other] It expires in { $n } days.
    }
okta-change-elsewhere = Change it at { $site }, then start over:
okta-app-asks = { $app } asks for permission:
okta-browser-step = The next step opens in your browser, and the sign-in then goes on here.
okta-passkey-ready = Have your passkey or security key ready.
okta-scan = In Okta Verify, add an account and scan this code.
okta-qr-unreadable = Okta's QR code cannot be shown here. Set up another way.
okta-link-sent = Open the link sent to { $target } on the phone that has Okta Verify.
okta-add-account = In Okta Verify on this computer, add an account for { $org }.
okta-add-from-device = In Okta Verify on { $device }, open your account and choose to add it to another device.
okta-fastpass-prompt = If Okta Verify asks, confirm that it is you.

## Progress

okta-waiting-code = Waiting for the code
okta-waiting-link = Waiting for the code or the link
okta-waiting-set-up = Waiting for the set-up to finish
okta-waiting-fastpass = Waiting for Okta Verify
okta-accepted = Okta has accepted the sign-in.

## Why a step cannot be done

okta-fastpass-failed = Okta Verify on this computer did not confirm the sign-in.
okta-captcha = This form has a CAPTCHA, which needs a browser.
okta-enroll-device = This device must first be enrolled with { $manager }.
okta-no-tokens = Okta finished the sign-in for a browser, and gave no tokens.
okta-no-way-on = Okta ended the sign-in without saying why.
okta-no-address = Okta's form has no address to send it to.
okta-hint-interaction-code = Ask the administrator to allow the Interaction Code grant for this app, or use `authtui login --browser`.
okta-hint-retry-in =
    { $n ->
        [one] Try again in { $n } second.
       *[other] Try again in { $n } seconds.
    }
