#!/usr/bin/env bash
# check.sh FOLDER PFYC_FOLDER INCLUDE_FOLDER RUNTIME_LIBRARY COMPILER_COMMAND
set -euo pipefail

stored=$1 include=$3 runtime=$4
PATH=$2:$PATH
read -ra compiler <<<"$5"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp "$stored"/* "$work"
cd "$work"

build_and_compare() {
    local flags=(-Wall -Wextra -Wconversion -pedantic -Werror "$1" -I"$include") cxx_parts=()
    if compgen -G '*.cpp' >/dev/null; then
        c++ -std=c++11 "${flags[@]}" -c ./*.cpp
        cxx_parts=(./*.o -lstdc++)
    fi
    "${compiler[@]}" -std=c99 "${flags[@]}" ./*.c "${cxx_parts[@]}" "$runtime" -o program
    ./program >output.txt
    diff expected.txt output.txt
}

build_and_compare -O2
build_and_compare -Os

# Today's --pack must read the stored sources.
if grep -e --pack commands.txt >packing.txt; then
    bash -e packing.txt
    build_and_compare -Os
fi

bash -e commands.txt
build_and_compare -Os
