# A text, the field after it and its fallback in one call, which only small builds make. The suites
# all pull as well, and so have every text twice, which keeps texts from sharing a literal.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

include=$(cd "$(dirname "$0")/../../include" && pwd)

save_program() {
    cat >data.h <<'END'
#pragma once
#include <stddef.h>
#include <stdint.h>
enum mode { OFF, ON };
struct text { const char *data; size_t len; };
struct s {
    const char *word, *none;
    struct text counted, absent;
    char full[3];
    uint32_t most;
    int8_t low;
    int64_t wide;
    float level;
    double exact;
    enum mode mode, odd;
};
END
    cat >main.c <<'END'
#include <stdio.h>
#include "plain.c"
#include "page.c"
#include "large.c"
static bool print(void *user, const char *data, size_t len)
{
    return len && len <= 5 && fwrite(data, 1, len, (FILE *)user) == len;
}
int main(void)
{
    const struct s data = {"a<b", NULL, {"c\"de", 3}, {NULL, 9}, {'x', '&', 'z'}, 4294967295u, -128,
                           -5000000000, 2.5f, 0.125, ON, (enum mode)7};
    char buf[5];
    pfy_writer out = pfy_stream(buf, sizeof buf, print, stdout);
    return plain_render(&out, &data) || page_render(&out, &data) || large_render(&out, &data);
}
END
}

# renders RUNTIME OPTION...
renders() {
    # shellcheck disable=SC2086
    "$CC" $CFLAGS "${@:2}" -std=c99 -Wall -Wextra -Wconversion -pedantic -Werror -I"$include" \
        main.c "$1" -o main
    ./main >actual
    cmp actual expected
}

test_small_and_fast_builds_give_the_same_bytes() {
    local plain page plain_output template

    plain='1[WORD]2[NONE]3[COUNTED]4[ABSENT]5[FULL]6[MOST]7[LOW]8[WIDE]9[LEVEL],[EXACT],[MODE],[ODD]'
    plain+=',[FIXED(LEVEL, 2)],[FIXED(EXACT, 3)],[NONE | "0"][WORD | "no"]same[NONE | "same"]'
    plain+='[ABSENT | "same"]nul\0[MOST]\0[NONE]\n'
    plain_output='1a<b2[NONE]3c"d4[ABSENT]5x&z642949672957-1288-500000000092.5,0.125,ON,7'
    plain_output+=',2.50,0.125,0a<bsamesamesamenul\00004294967295\0[NONE]\n'
    page='<p>[WORD] [COUNTED] [FULL] [NONE | "<b>"] [ABSENT]<a href="?a=[WORD]&b=[FULL]&c=[NONE | "&"]">'
    page+='<script>f([WORD], "[COUNTED]", [FULL], [LEVEL])</script>\n'
    printf '%b' "$plain" >plain.pfy
    printf '%b' "$page" >page.html.pfy
    save page.json '{"word": "a<b", "counted": "c\\"d", "full": "x&z", "level": 2.5}'
    {
        printf '%b' "$plain_output"
        pfyc page.html.pfy --render=page.json | tee page.txt
    } >expected
    grep -qF '<p>a&lt;b c&quot;d x&amp;z ' page.txt

    # So many tags that the last are in a function without puts.
    {
        printf '[LOW]%.0s' {1..300}
        cat page.html.pfy plain.pfy
    } >large.html.pfy
    {
        printf -- '-128%.0s' {1..300}
        cat page.txt
        printf '%b' "$plain_output" | sed 's/&/\&amp;/g; s/</\&lt;/g; s/"/\&quot;/g'
    } >>expected

    save_program
    for template in plain.pfy page.html.pfy large.html.pfy; do
        pfyc "$template" --struct=s --header=data.h --werror -o "${template%%.*}.c"
    done
    grep -qF 'PFY_TEXTS("4", "[ABSENT]")' plain.c
    grep -q PFY_NAMED_FALLBACK plain.c
    grep -q PFY_WRITE_OR large.c

    pfyc --emit-runtime small --single-file
    # shellcheck disable=SC2086
    "$CC" $CFLAGS -O0 -c small/pfy.c

    renders "$RUNTIME" -Os
    renders pfy.o -Os
    renders pfy.o -Og
}

run_tests "$@"
