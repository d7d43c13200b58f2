#!/usr/bin/env bash
# --single-file and --emit-arduino. scripts/test-boards and scripts/footprint take them to boards.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

strict=(-Wall -Wextra -Wconversion -pedantic -Werror)

test_only_public_headers_are_left() {
    succeeds pfyc --emit-runtime one --single-file
    same "$(cd one && LC_ALL=C ls)" \
        "$(cd "$root/include" && printf '%s\n' pfy.c ./*.h* | sed 's|^\./||; /json/d' | LC_ALL=C sort)"
}

# A static name, type or enumerator that two of the runtime's files share is an error here.
test_names_do_not_clash() {
    local options
    succeeds pfyc --emit-runtime . --single-file
    for options in -O2 -Os '-O2 -DPFY_NO_FLOAT -U__SSE2__ -U__ARM_NEON'; do
        # shellcheck disable=SC2086
        succeeds "${CC:-cc}" -std=c99 "${strict[@]}" $options -fsyntax-only pfy.c
        # C would take two static variables without initialisers for one, and C++ does not.
        # shellcheck disable=SC2086
        succeeds c++ -xc++ -std=c++11 "${strict[@]}" $options -fsyntax-only pfy.c
    done
}

test_released_code_runs_on_it() {
    cp "$root"/tests/compatibility/0.1.0/* .
    succeeds pfyc --emit-runtime one --single-file
    succeeds c++ -xc++ -std=c++11 "${strict[@]}" -c one/pfy.c
    succeeds "${CC:-cc}" -std=c99 "${strict[@]}" -Ione ./*.c pfy.o -o program
    succeeds ./program
    diff expected.txt "$out"
}

test_the_two_forms_do_not_mix() {
    succeeds pfyc --emit-runtime many
    cp -r many before
    expect_exit 1 pfyc --emit-runtime many --single-file
    said "'many' holds the runtime as separate files"
    diff -r before many

    succeeds pfyc --emit-runtime one --single-file
    succeeds pfyc --emit-runtime one --single-file
    expect_exit 1 pfyc --emit-runtime one
    said "'one' holds the runtime as a single file"
    [[ ! -e one/pfy_writer.c ]]

    save own/pfy.c '/* mine */'
    expect_exit 1 pfyc --emit-runtime own --single-file
    said 'not generated'
    succeeds pfyc --emit own
    contains own/pfy.c mine
}

test_wrong_usage() {
    expect_exit 2 pfyc --single-file
    said 'needs --emit-runtime'
    expect_exit 2 pfyc --emit-arduino pfy page.pfy -o page.cpp
    said 'cannot go with'
}

test_the_example_is_what_its_own_command_makes() {
    succeeds pfyc --emit-arduino 'my libraries/pfy'
    cp -r 'my libraries/pfy/examples/StatusPage' copy
    (cd copy && rm page.cpp page.h && sed -n 's|^// *pfyc ||p' StatusPage.ino | xargs pfyc --strict)
    diff -r 'my libraries/pfy/examples/StatusPage' copy
}

test_a_newer_library_keeps_what_the_user_wrote() {
    succeeds pfyc --emit-arduino pfy
    sed -i 's/^version=.*/version=0.0.1/' pfy/library.properties
    save pfy/examples/StatusPage/page.html.pfy mine
    succeeds pfyc --emit-arduino pfy
    contains pfy/library.properties "version=$(pfyc --version | cut -d ' ' -f 2)"
    contains pfy/examples/StatusPage/page.html.pfy mine

    save other/library.properties 'name=Other\n'
    expect_exit 1 pfyc --emit-arduino other
    same "$(ls other)" library.properties
}

run_tests "$@"
