# An installed pfy, used through find_package and pkg-config.
# shellcheck shell=bash source=tests/packaging/consumer.sh
source "$(dirname "$0")/consumer.sh"

test_the_example() {
    install_pfy
    mv prefix 'moved prefix'
    example_works_with "$PWD/moved prefix"
    prints_the_letter 'moved prefix/bin/pfyc' 'my app/letter.pfy' --trim-blocks \
        --render 'my app/letter.json'
}

start_site() {
    start_project C <<'END'
find_package(pfy 0.1 REQUIRED)
add_executable(app main.c)
target_link_libraries(app m)
pfy_add_templates(app --compress 404-page.pfy)
add_subdirectory(device)
pfy_add_templates(app "my pages/home.html.pfy" -I "shared parts" "--delimiters=<% %>"
    --compress=shared)
END
    save 'my app/device/CMakeLists.txt' 'find_package(pfy REQUIRED)
        pfy_add_templates(app --struct status --header "c headers/data.h" status.pfy --pull
            --compress=shared)'
    save 'my app/my pages/home.html.pfy' '<%INCLUDE "top bar.pfy"%>home, with the rest '
    save 'my app/shared parts/top bar.pfy' 'top '
    save 'my app/404-page.pfy' 'lost '
    save 'my app/device/status.pfy' 'the tank stands at [LEVEL]'
    save 'my app/device/c headers/data.h' '#include "types.h"\nstruct status { level_t level; };\n'
    save 'my app/device/c headers/types.h' 'typedef int level_t;\n'
    cat >'my app/main.c' <<'END'
#include <stdio.h>
#include "404-page.h"
#include "home.h"
#include "status.h"
int main(void)
{
    char text[64];
    struct status status = {7};
    pfy_writer out = pfy_buffer(text, sizeof text);
    home_render(&out, NULL);
    template_404_page_render(&out, NULL);
    return status_render(&out, &status) != PFY_OK || fputs(text, stdout) < 0;
}
END
}

# edit FILE BYTES: a moment later, as the clock of a file system moves in steps.
edit() {
    sleep 0.02
    save "my app/$1" "$2"
}

regenerates_exactly() {
    install_pfy
    start_site
    configure -G "$1"
    regenerates 404-page.pfy home.html.pfy status.pfy
    packed 1
    succeeds 'my build/app'
    printed 'top home, with the rest lost the tank stands at 7'
    contains 'my build/app' home_packed_text_from_pfyc_pack
    regenerates

    edit 404-page.pfy 'gone '
    regenerates 404-page.pfy
    packed 0
    edit 'shared parts/top bar.pfy' 'bar '
    regenerates home.html.pfy
    packed 1
    edit 'device/c headers/types.h' 'typedef double level_t;\n'
    regenerates status.pfy
    packed 1
    succeeds 'my build/app'
    printed 'bar home, with the rest gone the tank stands at 7.0'
    regenerates

    edit 'my pages/home.html.pfy' '<%IF BROKEN%>'
    cmake --build 'my build' >"$out" 2>&1 && fail 'a faulty template was built'
    contains "$out" 'home.html.pfy:1:1: error:'
    edit 'my pages/home.html.pfy' 'alone '
    rm 'my app/shared parts/top bar.pfy'
    regenerates home.html.pfy
    regenerates

    sed -i 's/--pull/--missing=empty/' 'my app/device/CMakeLists.txt'
    regenerates status.pfy
}

test_regeneration_with_ninja() {
    regenerates_exactly Ninja
}

test_regeneration_with_make() {
    regenerates_exactly 'Unix Makefiles'
}

# refused MESSAGE ARGUMENTS
refused() {
    start_project C <<END
find_package(pfy REQUIRED)
add_library(app)
pfy_add_templates($2)
END
    expect_exit 1 cmake -S 'my app' -B 'my build'
    tr -s ' \n' ' ' <"$err" >message
    contains message "$1"
}

test_wrong_calls() {
    install_pfy
    refused "have the same name, 'page'" 'app en/page.pfy de/page.html.pfy'
    contains message en/page.pfy
    refused 'have the same name' 'app a-b.pfy A_b.pfy'
    refused 'have the same name' 'app a.pfy b.pfy --name=c'
    refused 'no target named' 'nothing a.pfy'
    refused 'at least one template' 'app --pull'
    refused 'takes no -o' 'app a.pfy -o a.c'
    refused 'needs a value' 'app a.pfy --struct'
    refused 'C or CXX' 'app a.pfy LANGUAGE Rust'
    refused 'cannot tell which templates' 'app "$<LOWER_CASE:A.PFY;B.PFY>"'
}

test_headers_and_lists_through_targets() {
    install_pfy
    start_project C <<'END'
find_package(pfy REQUIRED)
add_library(parts INTERFACE)
target_include_directories(parts INTERFACE one two)
set_property(TARGET parts PROPERTY PAGES c.pfy d.pfy)

add_library(pages INTERFACE)
pfy_add_templates(pages status.pfy --struct=status --header=dev/status.h --header=made.h
    --compress=shared)
pfy_add_templates(pages $<$<BOOL:ON>:a.pfy;b.pfy> $<$<BOOL:OFF>:absent.pfy>
    $<TARGET_PROPERTY:parts,PAGES> -I $<TARGET_PROPERTY:parts,INTERFACE_INCLUDE_DIRECTORIES>
    $<$<BOOL:ON>:--trim-blocks;--strict> $<$<BOOL:OFF>:--bom> --compress=shared)
pfy_add_templates(pages row.csv.pfy --separator=$<SEMICOLON>)

add_library(first OBJECT first.c)
add_executable(app main.c)
target_link_libraries(first PRIVATE pages)
target_link_libraries(app PRIVATE first pages)

add_custom_command(OUTPUT made/made.h
    COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_SOURCE_DIR}/made.in made/made.h)
add_library(types INTERFACE)
add_library(device INTERFACE)
target_include_directories(types INTERFACE $<BUILD_INTERFACE:${CMAKE_SOURCE_DIR}/types>
    $<$<COMPILE_LANG_AND_ID:C,GNU>:/nowhere> ${CMAKE_BINARY_DIR}/made)
target_include_directories(device INTERFACE "c headers")
target_link_libraries(device INTERFACE types)
target_link_libraries(pages INTERFACE device)
END
    save 'my app/c headers/dev/status.h' '#include <level.h>\nstruct status { level_t level; };\n'
    save 'my app/types/level.h' 'typedef double level_t;\n'
    save 'my app/made.in' '#define LIMIT 9\n'
    save 'my app/status.pfy' '[LEVEL] against a limit of [LIMIT]'
    save 'my app/one/one.pfy' 1
    save 'my app/two/two.pfy' 2
    save 'my app/a.pfy' '[IF 1]\n[INCLUDE "one.pfy"][INCLUDE "two.pfy"][END]'
    save 'my app/row.csv.pfy' '[X]'
    for name in b c d; do
        save "my app/$name.pfy" "$name"
    done
    save 'my app/first.c' '#include "a.h"\nvoid first(pfy_writer *out) { a_render(out, NULL); }\n'
    cat >'my app/main.c' <<'END'
#include <stdio.h>
#include "b.h"
#include "d.h"
#include "row.h"
#include "status.h"
void first(pfy_writer *out);
int main(void)
{
    char text[64];
    struct status status = {7};
    static const pfy_entry entries[] = {PFY_ENTRY("x", PFY_STRING("x;y"))};
    static const pfy_context row = PFY_MAP(entries);
    pfy_writer out = pfy_buffer(text, sizeof text);
    first(&out);
    b_render(&out, NULL);
    d_render(&out, NULL);
    row_render(&out, &row);
    return status_render(&out, &status) != PFY_OK || fputs(text, stdout) < 0;
}
END
    configure
    regenerates a.pfy b.pfy c.pfy d.pfy row.csv.pfy status.pfy
    packed 1
    succeeds 'my build/app'
    printed '12bd"x;y"7.0 against a limit of 9'
    regenerates
}

# The template comes from another folder, and is named as the shared source is.
test_shared_text_in_one_configuration() {
    install_pfy
    start_project C <<'END'
find_package(pfy REQUIRED)
add_executable(app main.c)
add_subdirectory(pages)
add_library(none)
pfy_add_templates(none $<$<CONFIG:Release>:pages/shared.text.pfy> --compress=shared)
END
    save 'my app/pages/CMakeLists.txt' \
        'pfy_add_templates(app shared.text.pfy $<$<CONFIG:MinSizeRel>:--compress=shared>)'
    save 'my app/pages/shared.text.pfy' 'long enough to be packed'
    cat >'my app/main.c' <<'END'
#include <stdio.h>
#include "shared.h"
int main(void)
{
    char text[64];
    pfy_writer out = pfy_buffer(text, sizeof text);
    return shared_render(&out, NULL) != PFY_OK || fputs(text, stdout) < 0;
}
END
    configure -G 'Ninja Multi-Config' '-DCMAKE_CONFIGURATION_TYPES=Debug;MinSizeRel'
    for config in MinSizeRel Debug; do
        succeeds cmake --build 'my build' --config $config
        succeeds "my build/$config/app"
        printed 'long enough to be packed'
    done
    regenerates
    contains 'my build/MinSizeRel/app' from_pfyc_pack
    lacks 'my build/Debug/app' from_pfyc_pack
}

# bound_as LANGUAGE NAME HEADER [ARGUMENTS]: adds a target whose template must get this language.
bound_as() {
    save "my app/include/$2.h" "$3\n"
    echo "add_library($2 main.cpp)
        pfy_add_templates($2 page.pfy --struct=s --header=$2.h ${4-})
        target_include_directories($2 PRIVATE include)" >>'my app/CMakeLists.txt'
    echo "$2.dir/$2_templates/page.$1.o" >>expected
}

test_language_of_generated_code() {
    install_pfy
    start_project 'C CXX' <<<'find_package(pfy REQUIRED)'
    touch 'my app/main.cpp' 'my app/page.pfy'
    bound_as c plain '/* class a { b::c */ struct s { int class, x[1 == 1]; }; // using a = b;'
    bound_as c guarded '#ifndef G\n#define G\n#ifdef __cplusplus\n#include <string>
        extern "C" {\n#endif\nstruct t { int a : 1; };\nstruct s { struct t t; };\n#endif'
    bound_as c function 'static inline struct s f(int a) { struct s s = {a}; return s; }'
    bound_as c told 'class s {};' 'LANGUAGE C'
    bound_as cpp asked 'struct s { int x; };' 'LANGUAGE CXX'
    bound_as cpp scoped 'struct s { int x; };' --struct=app::s
    bound_as cpp class '#ifndef G\n#define G\nclass s {\npublic:\n int x; };\n#endif'
    bound_as cpp includer '#pragma once\n#include "class.h"'
    bound_as cpp library '#include <string>'
    bound_as cpp initialiser 'struct s { int x = 0; };'
    bound_as cpp method 'struct s { int x() const; };'
    bound_as cpp untagged 'struct t { int x; };\nstruct s { t inner; };'
    bound_as cpp arduino '#include <Arduino.h>\nstruct s { String name; };'
    configure -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
    grep -o '[a-z]*\.dir/[a-z]*_templates/page[a-z.]*' 'my build/compile_commands.json' |
        sort -u | diff - <(sort expected)
}

test_bound_headers_with_one_name() {
    install_pfy
    start_project C <<'END'
find_package(pfy REQUIRED)
add_library(pages)
pfy_add_templates(pages page.pfy --struct=b --header=a/types.h --header=b/types.h -I .)
END
    save 'my app/a/types.h' 'struct a { int x; };\n'
    save 'my app/b/types.h' 'struct b { struct a a; };\n'
    save 'my app/page.pfy' '[A.X]'
    configure
    build
}

test_cxx_alone_with_a_shared_library_and_json() {
    install_pfy
    start_project CXX <<'END'
find_package(pfy REQUIRED)
add_library(pages SHARED)
pfy_add_templates(pages en/page.pfy --compress=shared)
pfy_add_templates(pages de/page.pfy --name=seite --locale=de --compress=shared)
add_executable(app main.cpp)
target_link_libraries(app PRIVATE pages pfy::json)
END
    save 'my app/en/page.pfy' '[AND(NAMES)], or in German: '
    save 'my app/de/page.pfy' '[AND(NAMES)]'
    cat >'my app/main.cpp' <<'END'
#include <cstdio>
#include "page.h"
#include "pfy_json.h"
#include "seite.h"
int main()
{
    char text[64];
    pfy_context context = pfy_json(json_pack("{s[ss]}", "names", "a", "b"));
    pfy_writer out = pfy_buffer(text, sizeof text);
    page_render(&out, &context);
    return seite_render(&out, &context) != PFY_OK || std::fputs(text, stdout) < 0;
}
END
    configure
    build
    succeeds 'my build/app'
    printed 'a and b, or in German: a und b'
}

test_makefile_example() {
    install_pfy
    succeeds pkg-config --libs pfy_json
    contains "$out" '-lpfy_json -lpfy -ljansson'

    cp -R "$root/examples/makefile" 'my app'
    succeeds make -C 'my app' -j2
    succeeds make -C 'my app' -q
    edit signature.pfy 'Bye\n'
    succeeds make -C 'my app' -j2
    succeeds 'my app/main'
    printed 'Dear Ada,\n\nYou are invited to the launch.\n\nBye\n'
    succeeds make -C 'my app' -q
}

run_tests "$@"
