# What pfyc says about brackets in scripts, and what it leaves unsaid.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

LONG_LINE=$(printf 'a=1;%.0s' {1..80})

# check CODE SCRIPT [FLAG]...: against a struct
check() {
    echo 'struct s { int sel, p, xy, port; const char *host; };' >s.h
    printf '%s' "$2" >a.pfy
    expect_exit "$1" pfyc a.pfy --escape=js --check --struct 'struct s' --header s.h "${@:3}"
}

# render CODE SCRIPT [FLAG]...: with the same names in a context
render() {
    echo '{"sel": 1, "p": 2, "xy": 3, "port": 80, "host": "h"}' >a.json
    printf '%s' "$2" >a.pfy
    expect_exit "$1" pfyc a.pfy --escape=js --render a.json "${@:3}"
}

test_javascript_is_quiet() {
    for run in check render; do
        $run 0 'c=[A(t)];v=[A("b",1,2)];d=[J(K(c),t)];/page[YZ]$/;a[MAX];a[[SEL]]' --strict
        $run 0 "${LONG_LINE}x=ok?Q:[Q];a[P];f('YYYY [GMT]')" --strict
    done
}

test_guesses_get_notes() {
    for run in check render; do
        $run 0 'relay[SEL].on=1' --werror
        said 'relay[SEL]' 'note:' 'write [[SEL]]'
        $run 0 "${LONG_LINE}x=ok?P:[P]" --werror
        said 'note: [P] names data, and is replaced'
        $run 0 'f([UPPR(HOST)])' --werror
        said 'the call cannot be made'
        $run 1 'relay[SEL].on=1' --strict
    done
}

test_class_that_names_data() {
    for run in check render; do
        $run 1 '/page[XY]$/'
        said '[XY] cannot be made safe in a regular expression'
    done
}

test_mistyped_keys_still_fail() {
    check 1 'f([Q])'
    said "has no field 'Q'"
    check 1 "${LONG_LINE}f([HOTS])"
    said "did you mean 'HOST'"
}

# shellcheck disable=SC2016 # the backticks are JavaScript's
test_integers_in_backticks() {
    check 0 'u=`:[PORT]`' --strict
    check 1 'u=`:[HOST]`'
    said 'in a backtick string'
    check 1 'u=`\u00[PORT]`'
    said 'inside an escape sequence'
}

run_tests "$@"
