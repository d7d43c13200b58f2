# C++ strings, containers, optionals and addresses, which the C++ compiler recognises.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

suite=$(cd "$(dirname "$0")/objects" && pwd)
strict=(-Wall -Wextra -Wconversion -Wshadow -pedantic -Werror -I. -I"$suite" -I"$suite/core"
    -I"$suite/../../../include")

# renders PROGRAM COMPILER [FLAG]...: one unit holds all, as a C++ compiler is slow to start.
renders() {
    local generated flags
    read -ra flags <<<"${CFLAGS:-}"
    for generated in *.c "$suite/$1.cpp"; do
        echo "#include \"$generated\""
    done >unit.cpp
    succeeds "${@:2}" "${strict[@]}" -c unit.cpp
    succeeds c++ "${flags[@]}" unit.o "$RUNTIME" -o program
    ./program >actual.txt
        diff -u "$suite/$1.expected" actual.txt
}

test_the_standard_library() {
    local template
    for template in page.html made.html whole.json bounded.json; do
        succeeds pfyc "$suite/$template.pfy" --struct=app::Status --header="$suite/standard.hpp" \
            --field=table=hidden --field=key=hex --pull --werror -o "${template%.*}.c"
    done
    # shellcheck disable=SC2086
    renders standard ${STANDARD_CXX:-c++ -std=c++20 ${CFLAGS:-} -O0}
}

test_the_classes_of_a_core() {
    succeeds pfyc "$suite/sketch.html.pfy" --struct=Sketch --header="$suite/sketch.h" --pull \
        --name=sketch_page --werror -o sketch_page.c
    said "'lock' is left out" --field=lock=hidden
    succeeds pfyc "$suite/board.json.pfy" --struct=Board --header="$suite/board.hpp" --pull \
        --field=labels=list --field={most,last}=optional --werror -o board.c
    # shellcheck disable=SC2086
    renders arduino ${CORE_CXX:-clang++ -std=c++11} -fno-exceptions -fno-rtti
}

# generate FIELDS TEMPLATE [OPTION]...
generate() {
    save data.hpp "#include <classes.h>\nstruct Net { int rssi; };\nstruct s { $1; };"
    save t.json.pfy "$2"
    pfyc t.json.pfy --struct=s --header=data.hpp -o t.c "${@:3}"
}

test_pfyc_refuses_what_it_knows_to_be_wrong() {
    local type
    for type in 'std::map<int, int>' 'std::function<void()>' std::mutex 'std::vector<std::any>' \
        'std::reference_wrapper<Net>'; do
        expect_exit 1 generate "int n; $type x" '[= DATA]'
        said "'x'" 'cannot be printed' --field=x=hidden data.hpp:3
        succeeds generate "int n; $type x" '[= DATA]' --field=x=hidden
    done
    expect_exit 1 generate 'std::mutex x' '[X]'
    said 'cannot be printed'
    expect_exit 1 generate 'std::vector<std::unique_ptr<Net>> x' '[FOR N IN X][N.RSI][END]'
    said "did you mean 'RSSI'?"
    expect_exit 1 generate 'Slot<Net> x' '[X.RSSI]'
    said 'took Slot for a list' --field=x=optional
}

test_the_compiler_refuses_the_rest_in_words() {
    succeeds generate 'Lock a; Maybe<Lock> b; Label c; Ring<int, 2> d' '[= DATA] [= C + 1]'
    sed -i 's/Ring<int, 2>/Maybe<int>/' data.hpp
    expect_exit 1 c++ -x c++ -std=c++11 "${strict[@]}" -fsyntax-only t.c
    said 's.a is a number, or in C++ text or an address' --field=a=hidden --field=b=hidden \
        's.c is a number. The template uses it' 's.d is a list, with size()'
}

test_a_c_struct_loses_no_field_without_a_word() {
    save data.h 'struct s { int n; void (*run)(void); void *user; handle_t *handle; other_t other; };'
    save t.json.pfy '[= DATA]'
    succeeds pfyc t.json.pfy --struct=s --header=data.h --werror -o t.c
    said "'run' is left out, as it is a function pointer" "'user' is left out" \
        "'handle' is left out" "'other' is left out unless"
    succeeds pfyc t.json.pfy --struct=s --header=data.h -o t.c --field={run,user,handle,other}=hidden
    same "$(cat "$err")" ''
}

test_a_container_is_known_by_its_base_or_its_iterator() {
    save data.hpp 'struct Net { int rssi; };
struct Nets : std::vector<Net> {};
struct Seen { size_t size() const; std::list<Net>::const_iterator begin() const; };
struct Keyed { size_t size() const; int operator[](const char *key) const; };
struct Only : Singleton<Only> {};
struct s { Nets nets; Seen seen; Keyed keyed; Only only; Ints ints; std::optional<int> n; };'
    local check=(pfyc t.pfy --struct=s --header=data.hpp --check --werror)
    save t.pfy '[NETS.0.RSSI] [SEEN.0.RSSI]'
    succeeds "${check[@]}"
    save t.pfy '[KEYED.0] [ONLY.0] [FOR I IN INTS][I][END]'
    expect_exit 1 "${check[@]}"
    said KEYED ONLY --field=ints=list
    expect_exit 1 "${check[@]}" --field=n=list --field=rssi=optional
    said 'list needs' 'optional needs'
}

test_the_bound_covers_a_field_that_only_some_builds_have() {
    save data.h '#include <classes.h>\nstruct s {\nint n;\n#ifdef WIDE\nField x;\n#endif\n};'
    save t.json.pfy '[= DATA]'
    succeeds pfyc t.json.pfy --struct=s --header=data.h -o t.c
    save use.cpp '#include "t.h"\nstatic_assert(T_MAX_SIZE >= LEAST, "too small");'
    local check=(c++ -std=c++11 "${strict[@]}" -fsyntax-only use.cpp)
    succeeds "${check[@]}" -DLEAST=18
    succeeds "${check[@]}" -DLEAST=64 -DWIDE -DField=DualAddress
    expect_exit 1 "${check[@]}" -DLEAST=18 -DWIDE -DField=Label
    said 'has no MAX_SIZE'
}

test_objects_are_explained() {
    succeeds generate 'std::optional<std::vector<std::string>> x' '[X]' --explain
    contains "$out" 's.x: a list (by what std::vector offers), or nil if its std::optional is empty; each item is text'
}

run_tests "$@"
