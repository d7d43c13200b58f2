# --render and --list-keys.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# render CODE TEMPLATE JSON [FLAG]...
render() {
    printf '%s' "$2" >a.pfy
    printf '%s' "$3" >a.json
    expect_exit "$1" pfyc a.pfy --render a.json "${@:4}"
}

test_any_root() {
    render 0 '[0]-[1]' '["a", "b"]'
    printed 'a-b'
    render 0 '{.}' '"text"' --dialect=braces
    printed 'text'
    render 0 '[A]' 'null'
    printed '[A]'
}

test_strings_and_order() {
    render 0 '[FOR K, V IN M][K]=[V];[END]' '{"m": {"z": "a\u0000b", "a": 1.0}}'
    printed 'z=a\0b;a=1.0;'
}

test_long_integers() {
    render 0 '[FOR N IN ALL][N] [END][IF ALL.3 == "18446744073709551615"]text[END]' '{"all": [
        18446744073709551615, -9223372036854775808, 9223372036854775807, "18446744073709551615",
        18446744073709551616, -9223372036854775809, 0.12345678901234567890123, "\"\\", 7]}'
    printed '18446744073709551615 -9223372036854775808 9223372036854775807 18446744073709551615 1.8446744073709552e+19 -9.223372036854776e+18 0.12345678901234568 "\\ 7 text'
}

test_broken_json() {
    render 1 '[A]' $'{\r\n"ä": 1,\r\n}'
    said 'a.json:3:1: error: invalid JSON' 'comma after the last item'
    render 1 '[A]' $'{"ä": 18446744073709551615 x}'
    said 'a.json:1:28: error: invalid JSON'
    render 1 '[A]' "{'a': 1}"
    said 'a.json:1:2: error:' 'straight double quotes'
    render 1 '[A]' '{"a": 1e999}'
    said 'overflow'
    render 1 '[A]' ''
    said 'a.json:1:1: error:' 'end of file'
    render 1 '[A]' "$(printf '%05000d' 0 | tr 0 '[')"
    said 'depth'
}

test_a_render_error_points_at_its_tag() {
    render 1 $'fine\n  [GONE] text' '{}' --missing=error
    said 'a.pfy:2:3: error:' '[GONE]' '      ^~~~~~'
    printed ''
}

test_a_built_in_says_what_it_takes() {
    render 1 '[UPPER(JOIN(XS))]' '{"xs": [1]}'
    said 'a.pfy:1:8: error: JOIN takes 2 arguments, not 1'
    render 1 '[DATE(T, "%Q")]' '{"t": 0}'
    said 'a.pfy:1:10: error: DATE needs a date pattern'
    render 1 '[UPPER(NUMBER(X, 2))]' '{"x": "many"}'
    said 'cannot render [UPPER(NUMBER(X, 2))]' 'NUMBER takes a number'
    render 1 '%(x)d' '{"x": "many"}' --dialect=templesser
    said 'cannot render %(x)d' 'conversions a number'
}

test_a_large_block_finds_scratch() {
    render 0 '[LENGTH() DO][FOR A IN L][FOR B IN L]0123456789[END][END][END]' \
        "{\"l\": [$(seq -s, 500)]}"
    printed 2500000
}

test_the_flags_of_a_build_do_no_harm() {
    render 0 '[N]' '{"n": 1}' --struct=a --header=data.h --pull --name=x
    printed 1
}

test_into_a_new_file() {
    render 0 '[N]' '{"n": 1}' -o a.txt
    same "$(cat a.txt)" 1
}

# lists KEYS TEMPLATE [FLAG]...
lists() {
    succeeds pfyc - --list-keys "${@:3}" <<<"$2"
    same "$(xargs <"$out")" "$1"
}

test_list_keys() {
    lists '' 'no tags, a[1]'
    lists 'name user.city other' '[NAME] [USER.CITY | OTHER] [NAME]'
    lists 'rows rows[].cells rows[].cells[] title' \
        '[FOR R IN ROWS][FOR C IN R.CELLS][C][LOOP.INDEX][TITLE][END][END]'
    lists 'm m[].n' '[FOR K, V IN M][K][V.N][END]'
    lists 'a mine b c' '[UPPER(A)] [MINE(B) DO][C][END]'
    lists 'a xs xs[] xs[].b' '%(a)s %(xs)[b%(b)s%(xs)]b' --dialect=templesser
    lists 'xs xs[] xs[].b' '{repeat:xs}{b}{/repeat:xs}' --dialect=braces
    lists 'a mine b' '%a [mine|%b]' --dialect=humanized
}

run_tests "$@"
