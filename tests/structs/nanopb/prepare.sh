#!/bin/sh
set -eu
command -v nanopb_generator.py >/dev/null || {
    echo 'skipped: nanopb_generator.py is not installed'
    exit 77
}
cp "$1/../telemetry.proto" "$1/telemetry.options" .
nanopb_generator.py --quiet telemetry.proto
# The anonymous union is C11.
sed -i 's/^    union {/    __extension__ union {/' telemetry.pb.h
