# What pfyc says when a template and its C++ headers do not fit, and which compilers take its code.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

here=$(cd "$(dirname "$0")" && pwd)
include=$here/../../include

# generate TEMPLATE [OPTION]...: binds it to the class S of data.h.
generate() {
    save t.pfy "$1"
    pfyc t.pfy --struct=S --header=data.h -o t.c "${@:2}"
}

# refused TEMPLATE MESSAGE...
refused() {
    expect_exit 1 generate "$1"
    said "${@:2}"
}

builds() {
    succeeds c++ -x c++ -std=c++11 -Wall -Wextra -Werror -I"$include" -fsyntax-only t.c
}

test_what_is_not_public_or_not_const_is_refused() {
    save data.h 'class S { int key; protected: int sum() const; public: void reset(); };'
    refused '[KEY]' "'key' is private in S (data.h:1)"
    refused '[SUM()]' "'sum' is protected"
    refused '[RESET()]' "reset cannot be called: it is not const"
}

test_the_arguments_of_a_method_are_checked() {
    save data.h 'struct S { int f(int) const; int g(long) const; int g(short) const;
        int w(int &) const; int d() const = delete; };'
    refused '[F()]' "f takes 1 argument, not 0"
    refused '[F("x")]' "f takes 'int' here, but this is text"
    refused '[G(1)]' "more than one of g(long), g(short)"
    refused '[G("x")]' "none of g(long), g(short)"
    refused '[W(1)]' "parameter 1 may be written to"
    refused '[D()]' "it is deleted"
}

test_a_name_with_two_meanings_is_refused() {
    save data.h 'namespace a { struct S {}; } namespace b { struct S {}; }'
    refused 'x' "'S' may mean a::S or b::S"
    save data.h 'namespace a { const int N = 1; } namespace b { const int N = 2; }
        enum class Led { ON }; enum class Fan { ON, SLOW };
        struct A { int id; }; struct B { int id; }; struct S : A, B { Led led; };'
    refused '[N]' "may mean a::N or b::N"
    refused '[ON]' "may mean Led::ON or Fan::ON"
    refused '[IF LED == SLOW]x[END]' "SLOW belongs to another enum than LED"
    refused '[ID]' "more than one base has it"
}

test_a_base_that_was_not_read_is_named() {
    save data.h 'struct P : Unseen { int x; }; struct Q : P {}; struct S { Q q; };'
    refused '[Q.Y]' "unless in its base Unseen"
    succeeds generate '[FOR KEY, VALUE IN Q][KEY][END]'
    said "note:" "from its base Unseen are left out"
}

test_a_c_struct_stays_c_unless_asked() {
    save data.h 'struct S { int a;\n#ifdef __cplusplus\nint speed() const;\n#endif\n};'
    succeeds generate '[A]'
    succeeds "$CC" -std=c99 -I"$include" -fsyntax-only t.c
    refused '[SPEED()]' "pass --struct=::S"
    succeeds pfyc t.pfy --struct=::S --header=data.h -o t.c
    expect_exit 1 "$CC" -std=c99 -I"$include" -fsyntax-only t.c
    said "compile as C++"
}

test_a_class_that_only_cxx_sees_is_found() {
    save data.h '#ifdef __cplusplus\nnamespace { class S { public: int a; }; }\n#endif\n'
    succeeds generate '[A]' --pull
    builds
}

test_avr_takes_the_code() {
    command -v avr-g++ >/dev/null || return 0
    succeeds pfyc "$here/classes/open_methods.html.pfy" --struct=Status \
        --header="$here/classes/status.h" --pull -o t.c
    succeeds avr-g++ -x c++ -std=gnu++11 -mmcu=atmega328p -fno-exceptions -fno-rtti -Wall -Wextra \
        -Werror -I"$include" -I"$here/classes" -fsyntax-only t.c
}

run_tests "$@"
