# What pfyc says of the formats that it guesses, and the byte-order mark.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

quiet() {
    succeeds pfyc --strict --check "$@"
    same '' "$(cat "$err")"
}

test_unescaped_extensions() {
    local pair
    for pair in js:js MJS:js css:css yml:yaml yaml:yaml prom:prometheus tsv:csv ini:header \
        ndjson:json gpx:xml sql:none; do
        save "a.${pair%:*}.pfy" '[RAW(R)] [NUMBER(N)]\n[S] [T]'
        succeeds pfyc --check --werror "a.${pair%:*}.pfy"
        said ':2:1: note: [S] is not escaped' "--escape=${pair#*:}"
        same 1 "$(grep -c note: "$err")"
        quiet "a.${pair%:*}.pfy" --escape=none
    done
    expect_exit 1 pfyc --check --strict a.js.pfy

    save a.json '{"s": "\\""}'
    save b.yaml.pfy 'a: [S]'
    succeeds pfyc b.yaml.pfy --render a.json
    printed 'a: "'
    save a.js.txt.pfy '[S]'
    quiet a.js.txt.pfy
}

test_numbers_need_no_escaping() {
    save s.h 'struct s { int v, all[2]; float f; char name[4]; };'
    save a.js.pfy '[V | 0] [FIXED(F, 1)] [ALL] [FOR X IN ALL][X][END] [LENGTH(NAME)] [DATE(V, "%F")]'
    quiet a.js.pfy --struct=s --header=s.h
    save a.js.pfy '[V]\n[UPPER(NAME)]'
    succeeds pfyc --check a.js.pfy --struct=s --header=s.h
    said ':2:1: note:'
}

test_doubtful_separators() {
    save a.csv.pfy '[A];[B];[C]\n'
    quiet a.csv.pfy
    save a.csv.pfy 'a, b;c;d\n[A];[B];[C]\n'
    succeeds pfyc --check --werror a.csv.pfy
    said note: "--separator=';'"
    quiet a.csv.pfy --separator=';'
}

test_byte_order_marks() {
    local mark='\xef\xbb\xbf'
    save a.json '{"a": 1}'
    save a.csv.pfy "${mark}[A] V,x"
    succeeds pfyc a.csv.pfy --render a.json --werror
    printed '"1 V",x'
    said note: --bom
    quiet a.csv.pfy --bom
    for flags in --bom --encoding=bytes '--bom --encoding=bytes'; do
        # shellcheck disable=SC2086
        succeeds pfyc a.csv.pfy --render a.json $flags
        printed "$mark\"1 V\",x"
    done

    save s.h 'struct s { int n; };'
    save b.pfy 'ab'
    succeeds pfyc b.pfy --struct=s --header=s.h --bom -o b.c
    succeeds grep -E 'B_MAX_SIZE[^0-9]+6[^0-9]' b.h
}

test_samples_are_plain_numbers() {
    save a.pfy 'a [NUMBER(N)]\n'
    succeeds pfyc --check a.pfy --escape=prometheus
    said warning: FIXED
    save s.h 'struct s { int all[2]; };'
    save a.pfy 'a [ALL]\n'
    expect_exit 1 pfyc --check a.pfy --escape=prometheus --struct=s --header=s.h
    said 'a list cannot stand for one number'
}

run_tests "$@"
