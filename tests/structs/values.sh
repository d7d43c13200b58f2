# A preview must find the values for the headers' constants that the compiler finds.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

headers=$root/tests/structs/values
export SOURCE_DATE_EPOCH=1000000000

# agrees HEADER COMPILER...: on each V_ name of the header, and on a struct data that nothing sets.
agrees() {
    local name
    cp "$headers/$1" .
    save library/unread.h '#define BIT(n) (1UL << (n))\n#define _BV(n) (1 << (n))
        #define PROGMEM\n#define PSTR(text) (text)\nstatic void start(void) {}\n'
    for name in $(grep -ow 'V_\w\+' "$1" | sort -u) "${fields[@]}"; do
        echo "{\"$name\": [${name^^}]}"
    done >t.json.pfy
    succeeds pfyc t.json.pfy --name=t --struct=data --header="$1" -o t.c
    save main.c '#include <stdio.h>\n#include "t.c"
        int main(void) { static struct data data; static char text[9999];
        pfy_writer out = pfy_buffer(text, sizeof text);
        return t_render(&out, &data) || fputs(text, stdout) < 0; }'
    # Real headers shift into an int's sign, and so do these.
    # shellcheck disable=SC2086
    succeeds "${@:2}" $CFLAGS -fno-sanitize=shift -w -I"$root/include" -Ilibrary main.c \
        -x none "$RUNTIME" -o main
    ./main >compiled.txt
    lacks compiled.txt "[V_"
    save empty.json '{}'
    succeeds pfyc t.json.pfy --name=t --struct=data --header="$1" --render empty.json
    diff compiled.txt "$out" || fail "the preview differs: $(cat "$err")"
}

# previews HEADER TEMPLATE
previews() {
    save data.h "$1\nstruct data { int a; };"
    save t.pfy "$2"
    save empty.json '{}'
    pfyc t.pfy --struct=data --header=data.h --render empty.json
}

test_c_constants() {
    local fields=(by_enum by_count by_size)
    agrees awkward.h "$CC" -std=gnu11
}

test_cxx_constants() {
    local fields=(plain other gain mode name text none sized given list some empty at untouched
        by_member)
    command -v c++ >/dev/null || return 0
    agrees awkward.hpp c++ -std=c++17 -x c++
}

test_what_has_no_value_is_not_guessed() {
    local value
    for value in '1 / 0' '1 % 0' '1 << 32' '1 >> -1' '(-9223372036854775807 - 1) / -1' '(int)1e30' \
        'UNREAD + 1' '(unread_t)1' 'self' 'AFTER + 0' 'list[2]' 'sizeof(struct pair)' '99999999999999999999' \
        "$(printf -- '- %.0s' {1..2000})1"; do
        previews "static const int self = self + 1, list[2] = {1, 2};
            enum { UNREAD_LIST(ITEM), AFTER }; struct pair { char a; int b; };\n#define X ($value)" '[X]' >"$out" 2>"$err" || true
        said "pfyc finds no value for X"
    done
}

test_a_long_enum_needs_no_deep_recursion() {
    succeeds previews "enum { E0, $(for i in {1..3000}; do echo -n "E$i = E$((i - 1)) + 2, "; done) };
        #define FINAL (E3000 + 0)" '[FINAL]'
    printed 6000
}

run_tests "$@"
