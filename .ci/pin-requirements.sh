#!/usr/bin/env bash
# Writes each requirements.txt from the requirements.in beside it. Every package is pinned, also
# the indirect ones, with markers for each platform and each Python from 3.11. Needs uv.
#
#   pin-requirements.sh                           keeps the pins that still fit
#   pin-requirements.sh --upgrade                 renews all of them
#   pin-requirements.sh --upgrade-package NAME    renews one
set -euo pipefail
cd "$(dirname "$0")/.."

for folder in .ci integration-tests/src/test/python; do
  uv pip compile --quiet --universal --python-version 3.11 --no-annotate \
    --custom-compile-command '.ci/pin-requirements.sh    (add --upgrade to renew the pins)' \
    --output-file "$folder/requirements.txt" "$folder/requirements.in" "$@"
done
