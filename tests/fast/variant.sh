#!/bin/sh
# Builds the checks of the fast paths and a runtime, each with its own options, and runs them.
# Usage: variant.sh FOLDER COMPILER EMULATOR RUNTIME_FLAGS CHECK_FLAGS EFFORT
set -eu

here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
folder=$1 compiler=$2 emulator=$3 runtime_flags=$4 check_flags=$5 effort=$6

for tool in "$compiler" "$emulator"; do
    command -v "$tool" >/dev/null || {
        echo "skipped: $tool is not installed"
        exit 77
    }
done

compile() {
    "$compiler" -Wall -Wextra -Wconversion -pedantic -Werror -I"$root/include" -I"$root/runtime" "$@"
}

mkdir -p "$folder"
cd "$folder"
rm -f ./*.o

# The files that are not under test are left unoptimised, which is quicker.
for source in "$root"/runtime/*/*.c; do
    case ${source##*/pfy_} in
    json.c) continue ;;
    append* | escape_scheme* | escape_url* | integer* | scan* | search* | text_* | writer*) flags=$runtime_flags ;;
    *) flags=-O0 ;;
    esac
    # shellcheck disable=SC2086
    compile -std=c99 $flags -c "$source"
done
# shellcheck disable=SC2086
compile $check_flags "$here"/*.c ./*.o -o check
"$emulator" ./check "$effort"
