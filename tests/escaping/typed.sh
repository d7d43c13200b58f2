# Escaping that depends on a struct's types.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# generate TEMPLATE [OPTION]...
generate() {
    save data.h 'struct s { int n; const int *none; const char *s; float f; int xs[2]; };'
    save t.html.pfy "$1"
    pfyc t.html.pfy --struct=s --header=data.h -o t.c "${@:2}"
}

runs_and_prints() {
    # shellcheck disable=SC2086
    succeeds "$CC" $CFLAGS -I"$root/include" main.c t.c "$RUNTIME" -o main
    succeeds ./main
    printed "$1"
}

# renders TEMPLATE OUTPUT [OPTION]...
renders() {
    succeeds generate "$1" "${@:3}"
    save main.c '#include <stdio.h>\n#include "t.h"\nint main(void) {
        struct s data = {-5, 0, "/a b/c", 1, {7, 8}}; char text[200];
        pfy_writer out = pfy_buffer(text, sizeof text);
        return t_render(&out, &data) != PFY_OK || fputs(text, stdout) < 0; }'
    runs_and_prints "$2"
}

test_integers_need_no_quotes() {
    renders '<h[LENGTH(S)] a=[N] b=[NONE | 0]px>[FOR I, X IN XS]<i data-[I]=[X]>[END]' \
        '<h6 a=-5 b=0px><i data-0=7><i data-1=8>'
    renders '<i a=%(n)d b=%(n)03d c=%(none)s>' '<i a=-5 b=-05 c=None>' --dialect=templesser
}

test_nil_does_not_take_the_next_attribute() {
    renders '<i a=[NONE] b=[NONE | NONE] c>' '<i a=[NONE] b="" c>'
    renders '<i a=[NONE] b=[NONE]px c=[NONE][NONE] d>' '<i a="" b=px c=&#32; d>' --missing=empty
}

test_other_types_and_places_are_refused() {
    local template
    for template in '<i a=[S]>' '<i a=[F]>' '<i a=[XS]>' '<i a=[NONE | S]>' '<i a=[UPPER(S)]>' \
        '<i onclick=&#[N];>' '<a href=javascript:%[N]>' '<!-[N]'; do
        expect_exit 1 generate "$template"
        said 'cannot be made safe'
    done
}

test_the_preview_checks_its_data() {
    save good.json '{"n": 5}'
    save bad.json '{"n": "5 onclick=f()"}'
    succeeds generate '<i a=[N]>' --render good.json -o -
    printed '<i a=5>'
    expect_exit 1 generate '<i a=[N]>' --render bad.json -o -
    expect_exit 1 pfyc t.html.pfy --check
}

test_a_path_is_pulled_without_scratch_memory() {
    succeeds generate '<a href="/[AS_PATH(S)]?to=[AS_PATH(S)]"><script>f([AS_PATH(S)])' --pull
    save main.c '#include <stdio.h>\n#include "t.h"\nint main(void) {
        struct s data = {0, 0, "/a b/c", 0, {0, 0}}; t_state state; pfy_status status;
        char byte; size_t len; t_start(&state, &data);
        do { status = t_read(&state, &byte, 1, &len); fwrite(&byte, 1, len, stdout); }
        while (status == PFY_MORE);
        return status != PFY_OK; }'
    runs_and_prints '<a href="/a%20b/c?to=/a%20b/c"><script>f("/a%20b/c")'
}

test_a_function_named_as_path_is_escaped_like_any() {
    save own.h 'static inline const char *as_path(const char *text) { return text; }'
    renders '<a href="/[AS_PATH(S)]">' '<a href="/%2Fa%20b%2Fc">' --header=own.h
}

run_tests "$@"
