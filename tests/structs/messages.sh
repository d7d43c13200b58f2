# What pfyc, or else the C compiler, says when a template and its headers do not fit.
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

# builds [OPTION]...: as C and as C++.
builds() {
    succeeds "$CC" -std=c99 -Wall -Wextra -pedantic -Werror -I"$include" -fsyntax-only t.c "$@"
    succeeds c++ -x c++ -std=c++11 -Wall -Wextra -Werror -I"$include" -fsyntax-only t.c "$@"
}

# asserts WORDS [OPTION]...: neither builds, and both state the assumption.
asserts() {
    expect_exit 1 "$CC" -std=c99 -I"$include" -fsyntax-only t.c "${@:2}"
    said "$1"
    expect_exit 1 c++ -x c++ -std=c++11 -I"$include" -fsyntax-only t.c "${@:2}"
    said "$1"
}

test_a_mistyped_name_gets_a_suggestion() {
    save data.h 'enum e { STATE_IDLE };\nstruct p { int price; };\nint twice(int);
        struct s { enum e state; int volts; struct p item; };'
    refused '[VOLST]' "t.pfy:1:" "did you mean 'VOLTS'?"
    refused '[ITEM.PRISE]' "did you mean 'PRICE'?"
    refused '[IF STATE == STATE_IDEL]x[END]' "did you mean 'STATE_IDLE'?"
    refused '[TWISE(1)]' "did you mean 'TWICE'?"
    succeeds generate '[VOLST]' --missing=empty
    builds
}

test_a_fault_in_a_macro_is_shown_once_with_its_uses() {
    save data.h 'struct s { int volts; };'
    refused '[MACRO A()]\n[VOLST][END]\n[MACRO B()][A()][END]\n[B()]\n[B()][A()]' \
        "t.pfy:2:2: error" "t.pfy:3:13: note: in the macro" "t.pfy:4:2: note: in the macro"
    { generate '[MACRO A()][VOLST][END][A()][A()][A()]' 2>&1 || true; } | grep -c error: >count
    succeeds grep -qx 1 count
}

test_uses_of_a_macro_share_a_function() {
    save data.h '#include <stdint.h>\nstruct p { char id[4]; int n; };
        struct s { char a[4], b[9]; uint8_t c; uint32_t d; struct p e, f; };'
    local row='[MACRO R(L, V)]<label for="[L]">[L]</label><input id="[L]" value="[V]">[END]' uses
    for uses in '[R("a", A)][R("b", B)]' '[R("c", C)][R("d", D)]' '[P(E)][P(F)]'; do
        succeeds generate "${row}[MACRO P(V)]<p class=pair>[V.ID] has [V.N] of them[END]$uses"
        grep -c 'static void t_macro' t.c >count
        succeeds grep -qx 1 count
        builds
    done
}

test_the_struct_is_a_tag_or_a_typedef_name() {
    save t.pfy '[A]'
    save data.h 'struct later;\ntypedef int number;\ntypedef struct status { int a; } status_t;'
    succeeds pfyc t.pfy --header=data.h -o t.c --struct=status
    contains t.h 'const struct status *'
    succeeds pfyc t.pfy --header=data.h -o t.c --struct=status_t
    contains t.h 'const status_t *'
    expect_exit 1 pfyc t.pfy --header=data.h -o t.c --struct=staus
    said "did you mean 'status'?"
    expect_exit 1 pfyc t.pfy --header=data.h -o t.c --struct=later
    said 'not defined'
    expect_exit 1 pfyc t.pfy --header=data.h -o t.c --struct=number
    said 'data.h:2:' 'not a struct'
    expect_exit 1 pfyc t.pfy --header=absent.h -o t.c --struct=status
    said absent.h
}

test_an_odd_field_is_an_error_only_when_it_is_used() {
    save data.h 'struct s {\n void (*run)(void);\n void *user;\n struct far *far;\n VECTOR(int) v;
        FIELD(int, hidden);\n int + name;\n const uint8_t *raw;\n int *n; COUNT(n_count);
        int good;\n};'
    succeeds generate '[GOOD]'
    refused '[RUN]' 'function pointer' 'data.h:2'
    refused '[USER]' 'void pointer' 'data.h:3'
    refused '[FAR.X]' 'struct far is not defined' 'data.h:4'
    refused '[V]' 'VECTOR()' 'data.h:5'
    refused '[HIDDEN]' 'FIELD()' 'data.h:6'
    refused '[NAME]' 'cannot read its declaration' 'data.h:7'
    refused '[RAW]' '--count' 'data.h:8'
    refused '[N]' "depends on 'n_count'"
}

test_a_pointer_needs_a_count_to_be_a_list() {
    save data.h 'struct p { int x; };\nstruct s { struct p *rows; int *cells; int used; float f; };'
    refused '[FOR ROW IN ROWS][ROW.X][END]' '--count'
    refused '[FOR CELL IN CELLS][CELL][END]' '--count'
    succeeds generate '[FOR ROW IN ROWS][ROW.X][END]' --count=s.rows=used
    builds

    local option
    for option in "rowz=used:did you mean 'rows'" "rows=usde:did you mean 'used'" \
        "q.rows=used:no struct 'q'" "used=used:no array" "rows=f:integer" "p.rows=used:no field"; do
        expect_exit 1 generate x "--count=${option%%:*}"
        said "${option#*:}"
    done
}

test_calls_are_checked() {
    save data.h 'enum a { A1 };\nenum b { B1 };\nstruct p { int x; };\nstruct q { int x; };
        struct s { int n; char name[4]; struct p p; struct q q; short list[2]; };
        int twice(int);\nint pick(enum a);\nint area(const struct p *);\nint bump(struct p *);
        int sum(const int *items, size_t count);\nint fill(char *buf);\nint say(const char *, ...);
        void reset(void);'
    refused '[TWICE(1, 2)]' 'takes 1 argument, not 2'
    refused '[TWICE(NAME)]' "takes 'int'"
    refused '[PICK(B1)]' "takes 'enum a'"
    refused '[AREA(Q)]' "takes 'const struct p *'"
    refused '[BUMP(P)]' "takes 'struct p *'"
    refused '[SUM(LIST)]' "takes 'const int *'"
    refused '[FILL(NAME)]' 'make it const'
    refused '[SAY("x")]' 'ellipsis'
    refused '[RESET()]' 'returns nothing'
}

test_an_enumerator_is_not_taken_for_a_function_or_field() {
    save data.h 'enum led { LED_ON, ERROR };\nint led_on(void);
        struct s { enum led led; const char *error; };'
    succeeds generate '[IF LED == LED_ON]on[ELSIF LED == ERROR]broken[END]'
    lacks t.c 'led_on'
    lacks t.c 'data->error'
    builds
}

test_a_changed_type_fails_the_build() {
    local change
    for change in 'int x:unsigned x' 'int32_t x:float x' 'short x:long x' 'char x[8]:char *x' \
        'char *x:char x[8]' 'char *x:int *x' 'int x[2]:short x[2]' 'bool x:char x' \
        'enum a x:enum b x' 'int x:int *x' 'other_t x:double x'; do
        save data.h "enum a { A }; enum b { B }; struct s { ${change%:*}; };"
        succeeds generate '[X]'
        save data.h "typedef int other_t; enum a { A }; enum b { B }; struct s { ${change#*:}; };"
        asserts 'pfyc assumed that s.x is'
    done
}

test_a_wrong_branch_fails_the_build() {
    save data.h 'struct s {\n#ifdef WIDE\n long long x;\n#else\n short x;\n#endif
        #ifdef EXTRA\n int extra;\n#endif\n};
        #ifdef REAL\ndouble f(double);\n#else\nint f(int);\n#endif\n'
    succeeds generate '[X] [EXTRA] [F(1)]'
    builds -DEXTRA
    asserts 's.x is short' -DEXTRA -DWIDE
    expect_exit 1 "$CC" -I"$include" -fsyntax-only t.c -DEXTRA -DREAL
    said 'pfyc assumed that f is declared so'
    expect_exit 1 c++ -x c++ -I"$include" -fsyntax-only t.c -DEXTRA -DREAL
    asserts extra
}

test_a_typedef_that_is_no_number_fails_the_build() {
    save data.h '#include <stdlib.h>\nstruct s { div_t x; };'
    succeeds generate '[X]'
    asserts 's.x is a number, or in C++ text or an address'
}

test_a_packed_field_is_not_passed_by_address() {
    save data.h 'struct p { int x; };\nint area(const struct p *);
        #ifdef TIGHT\n#pragma pack(1)\n#endif\nstruct s { char c; struct p p; };'
    succeeds generate '[AREA(P)]'
    builds
    asserts 'p is not packed' -DTIGHT
}

test_includes_are_followed_and_listed() {
    save t.pfy '[P.X] [Q.Y]'
    save lib/dev/data.h '#include "near.h"\n#include "far.h"\n#include "absent.h"\n#if 0
        #include "skipped.h"\n#endif\nstruct s { struct p p; struct q q; };'
    save lib/dev/near.h '#include "data.h"\nstruct p { int x; };'
    save lib/dev/skipped.h ''
    save other/far.h 'struct q { int y; };'
    succeeds pfyc t.pfy --struct=s --header=lib/dev/data.h -I other -o t.c --depfile=t.d
    contains t.h '#include "data.h"'
    contains t.d lib/dev/data.h
    contains t.d lib/dev/near.h
    contains t.d other/far.h
    lacks t.d skipped.h
    succeeds pfyc t.pfy --struct=s --header="$PWD/lib/dev/data.h" -I other -I lib -o t.c
    contains t.h '#include "dev/data.h"'
}

test_a_header_may_have_the_generated_ones_name() {
    save t.pfy '[X]'
    save src/t.h 'struct s { int x; };'
    succeeds pfyc t.pfy --struct=s --header=src/t.h -o t.c
    builds -Isrc
    expect_exit 1 pfyc t.pfy --struct=s --header=src/t.h -o src/t.c
    same "$(cat src/t.h)" 'struct s { int x; };'
}

test_typedefs_may_have_the_names_of_generated_variables() {
    save data.h 'typedef enum { ON } state;\ntypedef struct { int x; } slot;\nstate flip(state);
        typedef struct { slot *slots; int slots_count; state now; } s;'
    succeeds generate '[FOR SLOT IN SLOTS][SLOT.X][END] [FLIP(NOW)]' --pull
    builds
}

test_a_pointer_and_a_number_are_text_only_if_their_names_say_so() {
    local fields
    for fields in 'char *p; int n' 'size_t size; const char *data' 'char *key; size_t length' \
        'char *name; int name_len' 'char buf[8]; uint8_t len' 'char *ptr; size_t len, cap' \
        'const char *body; unsigned length' 'const char *first; size_t extent'; do
        save data.h "struct s { struct { $fields; } x; };"
        succeeds generate '[X]'
    done
    for fields in 'char *name; int age' 'char *path; size_t size' 'char *title; int length'; do
        save data.h "struct s { struct { $fields; } x; };"
        refused '[X]' 'cannot be printed'
    done
    save data.h 'typedef struct { char *word; int size; } word_view_t; struct s { word_view_t x; };'
    succeeds generate '[X]'
}

test_counts_beside_characters_and_counts_that_are_characters() {
    save data.h 'struct s { char *error, *text, grades[4]; int error_count, text_count, grades_count;
        int pins[4]; char n_pins; };'
    succeeds generate '[ERROR] [TEXT] [GRADES] [FOR PIN IN PINS][PIN][END]'
    builds
    expect_exit 1 grep 'data->error_count' t.c
    succeeds grep 'data->text_count' t.c
    succeeds grep 'data->grades_count' t.c
    succeeds grep 'data->n_pins' t.c
}

test_max_size_stays_flat() {
    local i
    {
        echo 'struct s {'
        for ((i = 0; i < 5000; i++)); do echo "char f${i}[2];"; done
        echo '};'
    } >data.h
    succeeds generate "$(for ((i = 0; i < 10000; i++)); do printf '[F%d]' $((i / 2)); done)"
    save t.c '#include "t.h"\ntypedef char exact[T_MAX_SIZE == 20001 ? 1 : -1];\n'
    builds
}

test_names_that_pulling_needs() {
    save data.h 'struct s { int x; }; int t_read(int channel);'
    succeeds generate '[X]'
    expect_exit 1 generate '[X]' --pull
    said "data.h:1:" "'t_read'" "--name"

    save data.h 'enum t_state { ON }; struct s { enum t_state x; };'
    succeeds generate '[X]' --pull
    succeeds "$CC" -std=c99 -Wall -Werror -I"$include" -fsyntax-only t.c
}

test_names_that_generated_variables_would_hide() {
    save data.h '#include <vendor.h>
        enum way { in, out, slot, index_1 };
        struct s { enum way ways[2]; at when; };
        int data(int x); const char *state(void); int count_1(void);'
    mkdir system
    save system/vendor.h 'typedef long at;'
    succeeds generate '[FOR W IN WAYS][W] [IF W == OUT || W == SLOT || W == INDEX_1][DATA(W)][END]
        [STATE] [COUNT_1] [WHEN][END]' --pull
    builds -isystem system
    expect_exit 1 grep -E '\(long\)(out|slot|index_1)' t.c
}

test_enums_that_compilers_warn_about() {
    save data.h '#include <vendor.h>
        enum __attribute__((packed)) led { OFF, ON };
        enum auth { OPEN, OLD __attribute__((deprecated)) };
        struct part { int kept, dropped __attribute__((deprecated)); };
        struct s { enum led led; enum auth auth; vendor_mode mode; struct part part; };'
    mkdir system
    save system/vendor.h 'typedef enum { SLOW, FAST } vendor_mode;'
    succeeds generate '[LED] [AUTH] [MODE] [IF MODE == 1][FOR V IN PART][V][END][END]'
    builds -isystem system -Wconversion
}

test_tags_and_members_are_not_taken_for_generated_variables() {
    save data.h 'enum state { ON }; struct slot { int x; };
        struct s { enum state now; struct slot *slots; int n_slots; char name[4]; };
        int level(enum state now);'
    succeeds generate '[FOR S IN SLOTS][S.X][END]'
    builds
    succeeds generate "$(printf '[LEVEL(NOW)] %.0s' {1..100})"
    builds
    succeeds generate "$(printf '[UPPER(NAME)] %.0s' {1..300})" --pull
    builds
}

test_macros_in_a_header_leave_the_runtime_alone() {
    save data.h '#define mask 255\n#define digits 4\n#define word(high, low) 0\nstruct s { int x; };'
    succeeds generate '[X]'
    builds
}

test_an_argument_that_lacks_its_parentheses_gets_them_as_a_hint() {
    save data.h 'struct s { int a, b; }; int twice(int number);'
    expect_exit 1 generate '[IF ABS(A - B) > 2]x[END] [TWICE(A % 10)]'
    said 'parentheses of its own: (A - B)'
    said 'parentheses of its own: (A % 10)'
}

run_tests "$@"
