#!/usr/bin/env bash
# check.sh COMPILER_FOLDER: fails if a folder includes a header of one that comes after it.
set -euo pipefail

order=(support tree read/decode read/parse read/dialects
    analyse/locale analyse/builtins analyse/bind analyse/escape analyse/optimise
    c_types/header c_types/structs c_types/fields write/pack write/emit write/preview write/sample cli)

cd "$1"
failed=0
for folder in $(find . -name '*.c' -printf '%h\n' | cut -d/ -f2,3 | grep -vx . | sed 's|^cli/.*|cli|' | sort -u); do
    if [[ " ${order[*]} " != *" $folder "* ]]; then
        echo "$folder has no place in the order"
        failed=1
    fi
done
for ((i = 0; i < ${#order[@]}; i++)); do
    for later in "${order[@]:i+1}"; do
        ! grep -rn "^#include \"$later/" "${order[i]}" || failed=1
    done
done
exit $failed
