### The form and the line prompts.

## What a key does, after its name in the help row. Short, and in lower case.

key-continue = continue
key-next = next
key-move = move
key-choose = choose
key-tick = tick
key-show = show
key-hide = hide
key-clear = clear
key-scroll = scroll
key-back = back
key-quit = quit

## Fields

optional = { $label } (optional)
# Year, month and day, in this order in every language.
date-format = YYYY-MM-DD
# So that a date can be typed with its month in words. Keep the order and the commas.
date-months = January, February, March, April, May, June, July, August, September, October, November, December
choose = Choose
list-position = { $at } of { $total }
list-filter = type to filter
list-no-match = nothing matches
strength-weak = weak
strength-fair = fair
strength-good = good
strength-strong = strong
expires-in = expires in { $time }
qr-hidden = Press { $key } to see the QR code.
qr-too-large = To see the QR code, enlarge the window to { $columns } columns by { $rows } rows.
link-hidden = The link is too long for this window. Press { $key }, then scroll up to it.

## Line prompts. `$key` is a character to type.

plain-error = Error: { $text }
plain-warning = Warning: { $text }
plain-options = Type { $key } for other options: { $options }
plain-choose-one = Choose a number
plain-choose-many = Choose numbers, with commas between
# What an empty line chooses from the other options.
plain-none = none
plain-long-list = There are { $total } choices. Type part of a name, or { $key } to list them all.
plain-no-such-choice = That is not one of the choices.
plain-yes-or-no = Answer { $yes } or { $no }.
plain-show-qr = Show the QR code
plain-not-utf8 = That line is not UTF-8 text.

## Failures

error-terminal = The terminal cannot be used: { $cause }.
hint-plain = Try `authtui login --plain`, or `--no-input`.
