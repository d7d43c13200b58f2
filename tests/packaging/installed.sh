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
pfy_add_templates(app "my pages/home.html.pfy" 404-page.pfy -I "shared parts" "--delimiters=<% %>")
add_subdirectory(device)
END
    save 'my app/device/CMakeLists.txt' 'find_package(pfy REQUIRED)
        pfy_add_templates(app --struct status --header "c headers/data.h" status.pfy --pull)'
    save 'my app/my pages/home.html.pfy' '<%INCLUDE "top bar.pfy"%>home '
    save 'my app/shared parts/top bar.pfy' 'top '
    save 'my app/404-page.pfy' 'lost '
    save 'my app/device/status.pfy' '[LEVEL]'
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
    succeeds 'my build/app'
    printed 'top home lost 7'
    regenerates

    edit 404-page.pfy 'gone '
    regenerates 404-page.pfy
    edit 'shared parts/top bar.pfy' 'bar '
    regenerates home.html.pfy
    edit 'device/c headers/types.h' 'typedef double level_t;\n'
    regenerates status.pfy
    succeeds 'my build/app'
    printed 'bar home gone 7.0'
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
}

test_cxx_alone_with_a_shared_library_and_json() {
    install_pfy
    start_project CXX <<'END'
find_package(pfy REQUIRED)
add_library(pages SHARED)
pfy_add_templates(pages en/page.pfy)
pfy_add_templates(pages de/page.pfy --name=seite --locale=de)
add_executable(app main.cpp)
target_link_libraries(app PRIVATE pages pfy::json)
END
    save 'my app/en/page.pfy' '[AND(NAMES)]; '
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
    printed 'a and b; a und b'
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
