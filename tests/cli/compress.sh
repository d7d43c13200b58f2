#!/usr/bin/env bash
# --compress and --pack. The conformance cases and the property test check the bytes more widely.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

workloads=$root/bench/workloads

# run_program: builds the C files here with the runtime, and runs them.
run_program() {
    succeeds pfyc --emit-runtime runtime --single-file
    succeeds "${CC:-cc}" -std=c99 -Wall -Wextra -pedantic -Werror -Iruntime ./*.c runtime/pfy.c -o app
    succeeds ./app
}

# Two pages with one long include, and a program that streams the first and pulls the second.
save_site() {
    seq -f '<li>Chapter %g of the handbook</li>' 100 >menu.html
    save home.html.pfy '<h1>Welcome home</h1>\n[EMBED "menu.html"][NAME | "nobody"]'
    save help.html.pfy '<h1>How to use this</h1>\n[EMBED "menu.html"][NAME | "nobody"]'
    cat >main.c <<'END'
#include <stdio.h>
#include "help.h"
#include "home.h"

static bool print(void *user, const char *data, size_t len)
{
    return fwrite(data, 1, len, (FILE *)user) == len;
}

int main(void)
{
    char buf[7];
    size_t len = 0;
    help_state state;
    pfy_writer out = pfy_stream(buf, sizeof buf, print, stdout);
    pfy_status status = home_render(&out, NULL) == PFY_OK ? PFY_MORE : PFY_ERR_SINK;

    help_start(&state, NULL);
    while (status == PFY_MORE) {
        status = help_read(&state, buf, sizeof buf, &len);
        print(stdout, buf, len);
    }
    fprintf(stderr, "%zu", sizeof state);
    return status != PFY_OK;
}
END
}

compile_site() {
    succeeds pfyc home.html.pfy "$@" -o home.c
    succeeds pfyc help.html.pfy "$@" --pull -o help.c
}

test_the_bytes_stay_and_the_state_hardly_grows() {
    save_site
    compile_site
    run_program
    cp "$out" expected
    plain_state=$(cat "$err")

    compile_site --compress
    lacks home.c 'Chapter 50'
    run_program
    cmp expected "$out"
    (($(cat "$err") <= plain_state + 32))
}

test_shared_text_is_stored_once() {
    save_site
    compile_site
    run_program
    cp "$out" expected

    compile_site --compress=shared
    succeeds pfyc --pack home.c -o texts.c
    one=$(wc -c <texts.c)
    succeeds pfyc --pack home.c help.c -o texts.c
    (($(wc -c <texts.c) < one * 3 / 2))
    run_program
    cmp expected "$out"

    succeeds pfyc --pack help.c home.c help.c -o again.txt
    cmp texts.c again.txt
}

test_a_stale_pack_does_not_link() {
    save_site
    compile_site --compress=shared
    succeeds pfyc --pack home.c help.c -o texts.c
    echo '<li>An appendix</li>' >>menu.html
    compile_site --compress=shared
    succeeds pfyc --emit-runtime runtime --single-file
    expect_exit 1 "${CC:-cc}" -Iruntime ./*.c runtime/pfy.c -o app
    said from_pfyc_pack
}

test_pack_refuses_what_pfyc_did_not_write() {
    save_site
    compile_site --compress=shared
    expect_exit 1 pfyc --pack home.html.pfy -o texts.c
    said "pfyc did not generate 'home.html.pfy'"
    sed -i 's/Chapter 50/Chapter 05/' home.c
    expect_exit 1 pfyc --pack home.c -o texts.c
    said 'home.c:' 'these texts are not as pfyc wrote them'
    [[ ! -e texts.c ]]
}

test_text_that_would_not_pay_stays_plain() {
    succeeds pfyc "$workloads/letter.pfy" -o letter.c
    cp letter.c plain.txt
    succeeds pfyc "$workloads/letter.pfy" --compress -o letter.c
    cmp plain.txt letter.c
}

test_pieces_name_their_origin_and_repeat_exactly() {
    save_site
    succeeds pfyc home.html.pfy --compress -o home.c
    contains home.c 'home.html.pfy:1: <h1>Welcome home</h1>'
    cp home.c first.txt
    succeeds pfyc home.html.pfy --compress -o home.c
    cmp first.txt home.c
}

test_only_shared_is_a_value() {
    expect_exit 2 pfyc "$workloads/letter.pfy" --compress=gzip -o letter.c
    said "'gzip'" shared
}

run_tests "$@"
