# What pfyc writes: the size and shape of its C, and depfiles as Make and Ninja read them.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

test_kept_source_is_stored_once() {
    local format
    {
        printf '[F() DO]%.0s' {1..199}
        printf 'a line with > and "" in it, 32 B%.0s' {1..8192}
        printf '[END]%.0s' {1..199}
    } >a.pfy
    for format in none xml csv; do
        succeeds pfyc a.pfy --escape="$format" --pull --missing=empty -o without.c
        succeeds pfyc a.pfy --escape="$format" --pull -o a.c
        (($(wc -c <a.c) - $(wc -c <without.c) < 3 * $(wc -c <a.pfy))) || fail "$format: $(wc -c a.c)"
    done
}

test_humanized_patterns_are_literals_for_a_struct() {
    save s.h 'struct s { long t; int n; };'
    save a.humanized '[date|%t|%Y-%m-%d] [date|%t|long] [date|%t] [format|%x|%n] [format|%d V|%n]'
    succeeds pfyc a.humanized --struct=s --header=s.h --strict -o a.c
    lacks a.c pfy_builtin_
    lacks a.c pfy_convert_
    contains a.h A_MAX_SIZE

    expect_exit 1 pfyc - --dialect=humanized --struct=s --header=s.h --check <<<'[date|%t|tiny]'
    said 'write default, short, medium or long'
}

# with_dependency NAME: makes an old template that includes an old file of that name.
with_dependency() {
    rm -f ./*.pfy a.[cdh] .ninja_*
    printf 'old' >"$1"
    printf '[INCLUDE "%s"]' "$1" >a.pfy
    touch -d '1 hour ago' a.pfy "$1"
}

test_make_reads_awkward_paths() {
    local name
    save Makefile 'a.c: a.pfy\n\tpfyc a.pfy -o a.c --depfile=a.d\n-include a.d\n'
    # shellcheck disable=SC2016 # the $ is part of a name
    for name in 'a:b' 'a;b' 'a|b' 'a b#$c' 'a\\ b' $'a\tb' 'a[b]*' 'a=b' 'a%b'; do
        with_dependency "$name.pfy"
        succeeds make
        succeeds make -q
        touch -d '1 minute ago' a.c
        touch "$name.pfy"
        expect_exit 1 make -q
        succeeds make
    done
}

test_make_reads_awkward_templates_and_outputs() {
    save 'x=y.pfy' ''
    touch -d '1 hour ago' 'x=y.pfy'
    succeeds pfyc 'x=y.pfy' -o 'o:;.c' --depfile=a.d
    save Makefile '%.c:\n\tfalse\ninclude a.d\n'
    succeeds make -q 'o:;.c'
    touch -d '2 hours ago' 'o:;.c'
    expect_exit 1 make -q 'o:;.c'
}

test_make_outlives_a_deleted_file() {
    save Makefile 'a.c: a.pfy\n\tpfyc a.pfy -o a.c --depfile=a.d\n-include a.d\n'
    with_dependency 'a:;b.pfy'
    succeeds make
    rm 'a:;b.pfy'
    save a.pfy 'alone'
    succeeds make
    contains a.c alone
}

test_ninja_reads_awkward_paths() {
    local name
    save build.ninja 'rule pfyc\n  command = pfyc a.pfy -o a.c --depfile=a.d\n  depfile = a.d\n'
    echo 'build a.c a.h: pfyc a.pfy' >>build.ninja
    # shellcheck disable=SC2016 # the $ is part of a name
    for name in 'a:b' 'a b#$c' 'a=b' 'a%b' 'a;b'; do
        with_dependency "$name.pfy"
        succeeds ninja
        succeeds ninja
        [[ $name == *\;* ]] || contains "$out" 'no work to do'
        printf 'changed' >"$name.pfy"
        touch -d '1 minute' "$name.pfy"
        succeeds ninja
        contains a.c changed
    done
}

run_tests "$@"
