# What pfyc says about expressions, and what it leaves unsaid.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# check CODE TEMPLATE [FLAG]...: against a struct
check() {
    echo 'struct s { int temp, flags, a, z, xs[2], *limit; float volts; const char *name; };' >s.h
    printf '%s' "$2" >a.pfy
    expect_exit "$1" pfyc a.pfy --check --struct=s --header=s.h "${@:3}"
}

test_types_are_checked() {
    check 1 '[= NAME + 1]' && said "a.pfy:1:4: error: '+' takes numbers, but NAME is text"
    check 1 '[= -XS]' && said 'XS is a list'
    check 1 '[IF VOLTS * 2 & 1]x[END]' && said "'&' takes integers" AS_INT
    check 1 '[= 1 << 0.5]' && said "'<<' takes integers"
    check 1 '[= XS[NAME]]' && said 'an index into a list takes integers'
    check 1 '[= TEMP[0]]' && said 'only a list or a struct takes an index'
    check 1 '[FOR N IN 1 TO VOLTS][END]' && said 'TO takes integers'
    check 1 '[SET N = TEMP + 1][N.X]' && said "'N' is an integer, and has no 'X'"
    check 1 '[= TEMPP * 2]' && said "did you mean 'TEMP'?"
    check 1 '<input value=[= VOLTS * 2]>' --escape=html
}

test_fallbacks_that_cannot_run() {
    check 0 '[= TEMP / A | 0] [= LIMIT | 0] [= XS[A] | 0] [= (FLAGS | 4)] [= NAME | "-"]' --strict
    check 1 '[= FLAGS | 4]' --werror && said 'FLAGS is never nil' '(A | B)'
    check 1 '[IF TEMP / 2 | 4]x[END]' --werror && said 'can never run'
    check 1 '[= 1 | TEMP]' --werror && said 'follows a constant'
}

test_a_comparison_inside_a_bit_operator() {
    check 1 '[IF FLAGS & 4 == 4]x[END]' --werror && said '(FLAGS & 4) == 4'
    check 0 '[IF (FLAGS & 4) == 4 && FLAGS & (A == 1)]x[END]' --strict
}

test_arithmetic_without_its_equals_sign() {
    check 1 'It is [TEMP / 10] degrees' --werror && said 'write [= TEMP / 10]'
    check 1 '[FOR N IN XS]No. [N + 1] [END]' --werror && said '[= N + 1]'
    check 0 'Say [YES / NO], [A-Z] or [CTRL + 1]; x = xs[TEMP - 1]; [VERBATIM][TEMP / 2][END VERBATIM]' --strict

    save a.pfy 'It is [TEMP / 10]'
    save a.json '{"temp": 215}'
    succeeds pfyc a.pfy --render a.json && printed 'It is [TEMP / 10]' && said warning
    succeeds pfyc a.pfy --check --werror && said 'note: this looks like arithmetic'
    save a.pfy '[TEMP] is [TEMP / 10]'
    expect_exit 1 pfyc a.pfy --check --werror
}

test_arithmetic_in_an_argument_without_its_parentheses() {
    check 0 '[MACRO M(V)][V][END] [M(TEMP + 1)]' --werror && said 'note:' 'write (TEMP + 1)'
    check 0 '[MACRO M(V)][V][END] [M((TEMP + 1))] [M(ON / OFF)] [M("TEMP + 1")]' --strict
}

test_a_broken_expression_gets_a_note() {
    check 1 '[= VOLTS * 2.0f]' --strict && said "goes wrong at 'f]'"
    check 1 '[SET x = 1]' --strict && said 'keys are in upper case'
    check 0 '[SET UP] [=    ] [=> ] [= see above]' --strict
}

test_embedded_files_are_dependencies() {
    save lib/chart.js 'a[N]'
    save a.pfy '[EMBED "chart.js"]'
    succeeds pfyc a.pfy -I lib -o a.c --depfile a.d
    contains a.d lib/chart.js
}

test_embedded_files_count_towards_the_size() {
    head -c 1000000 /dev/zero | tr '\0' x >big.txt
    printf '[EMBED "big.txt"]%.0s' {1..17} >a.pfy
    expect_exit 1 pfyc a.pfy --check && said 'larger than 16 MiB'
}

run_tests "$@"
