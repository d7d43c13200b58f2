#!/bin/sh
set -eu
command -v protoc-c >/dev/null || {
    echo 'skipped: protoc-c is not installed'
    exit 77
}
protoc-c --proto_path="$1/.." --c_out=. telemetry.proto
# The anonymous unions are C11.
sed -i 's/^  union {/  __extension__ union {/' telemetry.pb-c.h
