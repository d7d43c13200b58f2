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
    "${compiler[@]}" -std=c99 -Wall -Wextra -Wconversion -pedantic -Werror "$1" -I"$include" \
        ./*.c "$runtime" -o program
    ./program >output.txt
    diff expected.txt output.txt
}

build_and_compare -O2
build_and_compare -Os

bash -e commands.txt
build_and_compare -Os
