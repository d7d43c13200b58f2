# Macros, variables, ENUM and walked lists: what pfyc says, and what other builds make of them.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

include=$(cd "$(dirname "$0")/../../include" && pwd)

# generate TEMPLATE [OPTION]...: binds it to struct s of data.h.
generate() {
    save t.pfy "$1"
    pfyc t.pfy --struct=s --header=data.h -o t.c "${@:2}"
}

# refused TEMPLATE MESSAGE...
refused() {
    expect_exit 1 generate "$1"
    said "${@:2}"
}

# renders TEXT [C OPTION]...: from a struct whose first field is 200.
renders() {
    save main.c '#include <stdio.h>\n#include "t.c"
        int main(void) { static struct s data; static char text[T_MAX_SIZE];
        pfy_writer out = pfy_buffer(text, sizeof text); data.a = 200;
        return t_render(&out, &data) || printf("<%s>", text) < 0; }'
    # shellcheck disable=SC2086
    succeeds "$CC" $CFLAGS -std=c99 -Wall -Wextra -Wconversion -pedantic -Werror -I"$include" \
        main.c "$RUNTIME" -o main "${@:2}"
    ./main >rendered.txt
    contains rendered.txt "<$1>"
}

test_another_build_gives_another_value() {
    save data.h '#ifndef DUTY\n#define DUTY 255\n#endif\n#ifndef SLOTS\n#define SLOTS 2\n#endif
        #ifndef BOARD\n#define BOARD "a"\n#endif\n#define TWICE (DUTY * 2)
        enum e { ONE,\n#ifdef MORE\nTWO,\n#endif\n};\nstruct s { unsigned char a; enum e e; };'
    succeeds generate '[BOARD] [TWICE] [= A * DUTY / 100] [FOR N IN 1 TO SLOTS][N][END] [FOR M IN ENUM(E)][M][END]'
    renders 'a 510 510 12 ONE'
    renders 'board -6 -6  ONETWO' -DBOARD='"board"' -DDUTY=-3 -DSLOTS=0 -DMORE
    renders 'a 10000000000 10000000000 123456789101112 ONE' -DDUTY=5000000000 -DSLOTS=12
    expect_exit 1 "$CC" -I"$include" -fsyntax-only t.c -DDUTY=1.5
    said 'pfyc assumed that DUTY is an integer'
}

test_a_macro_that_is_no_value_is_refused() {
    save data.h '#ifndef DATA_H\n#define DATA_H\nint now(void);\n#define RESET do { } while (0)
        #define WORD unsigned long\n#define TWICE(x) (2 * (x))\n#define ZEROS {0, 0}\n#define UPTIME now()
        #define PORT (*(volatile int *)0x40)\n#define RELEASE 1.2.3\nstruct s { int a; };\n#endif'
    refused '[DATA_H]' 'defined as nothing (data.h:2)'
    refused '[RESET]' 'it is a statement'
    refused '[WORD]' 'it is a type'
    refused '[TWICE]' 'it takes arguments'
    refused '[TWICE(2)]' 'cannot be called'
    refused '[ZEROS]' 'initialiser'
    refused '[UPTIME]' 'now()'
    refused '[PORT]' 'pointer'
    refused '[RELEASE]' 'neither a number nor text'
}

test_constants_are_suggested() {
    save data.h '#define FW_VERSION "1"\nextern int uptime;\nstruct s { int a; };'
    refused '[FW_VERSOIN]' "did you mean 'FW_VERSION'?"
    refused '[UPTMIE]' "did you mean 'UPTIME'?"
}

test_a_key_keeps_the_meaning_that_it_had_without_constants() {
    save data.h '#define A 1\n#define MAX 4\n#define END 5\nstruct s { unsigned char a; };'
    succeeds generate '[A] [MAX | "none"] [= MAX | 0]'
    said 'a key that has a fallback names only fields'
    renders '200 none 4'
    succeeds generate '[MAX],[= MAX],[IF A & (MAX * 2)]set[END]' --missing=empty
    said 'with --missing a key names only fields'
    renders ',4,set'
    succeeds generate '<script>x = b[MAX]; y = [= MAX];</script>' --escape=html
    renders '<script>x = b[MAX]; y = 4;</script>'
}

test_a_shared_macro_reads_a_table_called_labels() {
    save data.h 'static const char *const labels[] = {"off", "on"};
        static const int row[] = {1, 0};\nstruct s { unsigned char a; };'
    succeeds generate '[MACRO M(K, V)][K] is [= LENGTH(LABELS[V]) > 2] [V] [A];[END][M("x", ROW.0)][M("y", ROW.1)]'
    renders 'x is false 1 200;y is true 0 200;' -Wshadow
}

test_a_range_up_to_a_length_has_a_bound() {
    save data.h 'static const int row[] = {7, 8, 9};\nstruct s { unsigned char a; };'
    succeeds generate '[FOR I IN 0 TO LENGTH(ROW) - 1][I]=[= ROW[I]] [END][FOR I IN 1 TO LENGTH(ROW)].[END]'
    renders '0=7 1=8 2=9 ...'
}

test_a_range_up_to_a_name_follows_its_constant() {
    save data.h '#define SLOTS 3\nstatic const int row[] = {7, 8};\nstruct s { unsigned char a; };'
    succeeds generate '[SET L = SLOTS - 1][SET N = LENGTH(ROW)][FOR I IN 0 TO L].[END][FOR I IN 0 TO N - 1]:[END]'
    printf 'typedef char is_small[T_MAX_SIZE <= 8 ? 1 : -1];\n' >>t.c
    renders '...::'
}

test_a_table_needs_an_end() {
    save data.h 'extern const char *names[];\nextern int sizes[];\nstruct s { int a; };'
    refused '[FOR N IN NAMES][N][END]' 'unknown length' '=terminated'
    refused '[= SIZES[A]]' 'unknown length' '--count'
    expect_exit 1 generate '[A]' --field=sizes=terminated
    said 'terminated needs an array of pointers'
}

test_enum_needs_an_enum_and_a_loop() {
    save data.h 'enum e { ONE };\nstruct s { int a; enum e e; };'
    refused '[FOR M IN ENUM(A)][M][END]' 'A is an integer'
    refused '[FOR M IN ENUM(E, E)][M][END]' 'one argument'
    refused '[ENUM(E)]' 'only a loop'
    save t.pfy '[FOR M IN ENUM(E)][M][END]'
    save data.json '{"e": 1}'
    expect_exit 1 pfyc t.pfy --render data.json
    said 'ENUM needs --struct'
}

test_links_are_named_and_explained() {
    save data.h 'struct n { int id; struct n *left, *right; };\nstruct m { int id; struct m *link; };
        struct s { struct n *tree; struct m *head; char **argv; };'
    refused '[FOR N IN TREE][N.ID][END]' 'linked:NEXT'
    expect_exit 1 generate '[TREE.ID]' --field=tree=linked
    said 'one evident link'
    generate '[LENGTH(TREE)][LENGTH(ARGV)][FOR M IN HEAD][M.ID][END]' --explain \
        --field=tree=linked:right --field=argv=terminated >explained.txt
    contains explained.txt 's.tree: a list, linked through right'
    contains explained.txt 's.argv: a list, up to a NULL'
    contains explained.txt 's.head: in a loop, a list, linked through link'
}

run_tests "$@"
