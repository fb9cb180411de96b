#!/bin/sh
# Prints the template for the given source files.
# xgettext does not flag %'d in JavaScript, so awk marks every format as c-format.
# It also names the charset, or msginit would declare ASCII and msgmerge refuse the translations.
set -eu
template=$(xgettext --language=JavaScript --from-code=UTF-8 --add-comments=TRANSLATORS \
  -kt -ktn:1,2 -ktp:1c,2 -ktnp:1c,2,3 --output=- "$@")
printf '%s\n' "$template" | awk 'BEGIN { RS = ""; ORS = "\n\n" }
  NR == 1 { sub(/charset=CHARSET/, "charset=UTF-8") }
  { sub(/javascript-format/, "c-format") }
  /%/ && !/#,[^\n]*-format/ { sub(/msg(ctxt|id) "/, "#, c-format\n&") }
  { print }'
