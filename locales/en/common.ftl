### Wording that every provider shares.

## Titles

sign-in-to = Sign in to { $name }
title-choose-method = Choose how to verify
title-choose-enrollment = Set up a way to verify
title-enter-code = Enter your code
title-enter-password = Enter your password
title-new-password = Choose a new password
title-check-phone = Check your phone
title-check-email = Check your email
title-set-up = Set up { $method }
title-sign-up = Create your account
title-reset-password = Reset your password
title-browser = Continue in your browser

## Buttons

sign-in = Sign in
sign-up = Sign up
continue = Continue
verify = Verify
back = Back
skip = Skip
close = Close
accept = Accept
decline = Decline
resend = Send again
try-again = Try again
start-over = Start over
use-another-method = Use another method
use-browser = Use the browser
forgot-password = Forgot password?
continue-with = Continue with { $name }

## Fields

username = Username
password = Password
new-password = New password
current-password = Current password
confirm-password = Confirm password
code = Code
email = Email
phone-number = Phone number
method = Method
question = Question
answer = Answer
yes = Yes
no = No

## Ways to verify

method-password = Password
method-totp = Authenticator app
method-email = Email
method-sms = Text message
method-voice = Phone call
method-push = Push notification
method-webauthn = Passkey or security key
method-question = Security question
method-backup-code = Backup code

## Instructions

code-sent-to = Enter the code sent to { $target }.
code-from-app = Enter the code from your authenticator app.
scan-qr = Scan this code with your authenticator app.
setup-key = Setup key: { $key }
push-sent = Approve the notification on your phone.
push-number = Open the notification and choose this number:
push-denied = The notification was declined.
push-expired = The notification expired before it was answered.
paste-link = Paste the link from the email
needs-browser = This step cannot be done in a terminal.
signed-in-as = Signed in to { $host } as { $user }

## Progress

waiting-approval = Waiting for approval
waiting-server = Waiting for the server
finishing = Finishing the sign-in
cancelled = Cancelled.
