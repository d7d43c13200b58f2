#!/usr/bin/env bash
# cases.sh RUNNER: conformance cases too large to keep in a file. Each outgrows something in a C
# compiler or in one generated function.
set -euo pipefail

repeat() {
    local i
    for ((i = 0; i < $1; i++)); do printf '%s' "${2//@/$i}"; done
}

# shellcheck disable=SC2016 # $fn is part of the JSON
data='{"a": "<a>", "n": 139, "no": false, "one": [1], "xs": [1, 2], "last": {"$fn": "last"},
       "m": {"k": 5}}'

add_case() {
    printf '{"name": "%s", "dialect": "personify", "flags": ["--escape=html"], "template": "%s", ' \
        "$1" "$2"
    printf '"data": %s, "output": "%s", "origin": "pfyc"}\n' "${data//$'\n'/}" "$3"
}

# add_kept_source NAME TEXT ESCAPED: blocks whose function is missing, inside others that print.
add_kept_source() {
    local missing="[GONE() DO]a[GONE() DO]${2}[END]b[END]"
    local kept="[GONE() DO]a[GONE() DO]${3}[END]b[END]"
    add_case "$1" "[LAST() DO]${2}[LAST() DO]${missing}[END][END]$missing" \
        "$2$kept$kept"
}

all_cases() {
    local text
    text=$(repeat 5000 'line @ ??= */ \\ \u0000@\n')
    add_case long-text "$text" "$text"
    text=$(repeat 1500 'w@ ')
    add_case long-argument "[LAST(\\\"$text\\\")]" "$text"
    add_case long-key "[$(repeat 1500 K@_) | A]" '&lt;a&gt;'
    add_case long-path "[M$(repeat 40 .K) | M.K]" 5
    add_case many-tags "$(repeat 400 '@[A]')" "$(repeat 400 '@&lt;a&gt;')"
    add_case many-tags-in-a-loop \
        "[FOR K, X IN XS]$(repeat 150 '[K][X][LOOP.LAST]')[END]" \
        "$(repeat 150 01false)$(repeat 150 12true)"
    add_case many-tags-in-a-block \
        "[FOR X IN XS][LAST() DO]$(repeat 100 '[X][LOOP.INDEX],')[END][END]" \
        "$(repeat 100 11,)$(repeat 100 22,)"
    add_case many-branches "[IF NO]$(repeat 140 '[ELSIF LAST(N) == @]@')[ELSE]-[END]" 139
    add_case many-alternatives "[$(repeat 100 'K@ | ')A] [LAST($(repeat 100 'K@ || ')N)]" '&lt;a&gt; 139'
    add_case many-tests "[IF $(repeat 140 'N != @ && ')A]y[ELSE]n[END]" n
    add_case many-arguments "[LAST($(repeat 63 'A, ')N)]" 139
    add_case deep-loops "$(repeat 99 '[FOR X@ IN ONE][IF A]')[X0][X98]$(repeat 198 '[END]')" 11
    add_case deep-blocks "$(repeat 60 '[LAST() DO]')[A]$(repeat 60 '[END]')" '&lt;a&gt;'
    add_kept_source kept-source "$(repeat 900 'é@ ')" "$(repeat 900 'é@ ')"
    add_kept_source kept-escaped-source "$(repeat 900 'é@ & ')" "$(repeat 900 'é@ &amp; ')"
    add_case deep-calls "[$(repeat 195 'LAST(')A$(repeat 195 ')')]" '&lt;a&gt;'
}

cases=$(mktemp)
trap 'rm -f "$cases"' EXIT
all_cases >"$cases"
"$@" "$cases"
