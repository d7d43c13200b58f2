# pfy in imitations of ESP-IDF, Zephyr and PlatformIO. It needs a finished build.
# shellcheck shell=bash source=tests/packaging/consumer.sh
source "$(dirname "$0")/consumer.sh"

mocks=$root/tests/packaging/mocks
PATH=$pfy_build:$PATH

# The templates are in a component without sources, which is read before pfy's.
test_esp_idf() {
    local objects
    start_project 'C CXX' <<END
set(components "\${CMAKE_SOURCE_DIR}/main" "\${CMAKE_SOURCE_DIR}/web" "$PWD/vendor__pfy")
include("$mocks/idf.cmake")
END
    ln -s "$root" vendor__pfy
    save_firmware 'my app/web'
    save 'my app/main/CMakeLists.txt' 'idf_component_register(SRCS ../web/main.c REQUIRES web)'
    cat >'my app/web/CMakeLists.txt' <<'END'
idf_component_register(INCLUDE_DIRS include REQUIRES vendor__pfy)
pfy_add_templates(${COMPONENT_LIB} page.pfy --struct=data --header=data.h --compress=shared)
END
    save_arm_toolchain
    configure --toolchain "$PWD/arm.cmake"
    succeeds ninja -C 'my build' -t commands firmware
    grep -q '_main.a .*_web_templates.a .*_vendor__pfy.a' "$out"
    # One file of the runtime shows its flags.
    mapfile -t objects < <(grep -Eo 'esp-idf/[^ ]*/(main|page|shared.text|pfy_writer).c.obj' "$out" |
        sort -u)
    same "${#objects[@]}" 4
    succeeds ninja -C 'my build' "${objects[@]}"
    built_for v7E-M "${objects[@]/#/my build/}"
}

test_zephyr() {
    start_project C <<END
set(module "$root")
include("$mocks/zephyr.cmake")
target_sources(app PRIVATE main.c)
pfy_add_templates(app page.pfy --struct=data --header=data.h --compress=shared)
target_include_directories(app PRIVATE include)
END
    save_firmware 'my app'
    save_arm_toolchain
    expect_exit 1 cmake -S 'my app' -B 'my build' --toolchain "$PWD/arm.cmake"
    said CONFIG_PFY=y
    configure '-Denabled=PFY;PFY_NO_FLOAT'
    regenerates page.pfy
    built_for v7E-M 'my build/libapp.a' 'my build/modules/pfy/libpfy.a'
    succeeds arm-none-eabi-nm 'my build/firmware' 'my build/modules/pfy/libpfy.a'
    contains "$out" 'T page_render'
    contains "$out" 'T page_packed_text'
    lacks "$out" 'T pfy_write_double'
}

# platformio CODE LINE...: builds the project's code and one file of the runtime, with these lines
# as custom_pfy_templates.
platformio() {
    local code=$1
    shift
    printf '%s\n    ' '[env:board]' >'my app/platformio.ini'
    printf '%s\n' '' 'custom_pfy_templates =' "${@/#/        }" >>'my app/platformio.ini'
    expect_exit "$code" scons -Q -j "$CMAKE_BUILD_PARALLEL_LEVEL" -C 'my app' library="$root" \
        .pio/build/board/{src,pfy_objects,lib/core/pfy_writer.c.o}
}

test_platformio() {
    local page='page.pfy --struct data --header=data.h' built='my app/.pio/build/board'
    contains "$root/library.json" "\"version\": \"$(pfyc --version | cut -d' ' -f2)\""
    save_firmware 'my app'
    mkdir 'my app/src'
    mv 'my app/main.c' 'my app/src/main.cpp'
    save 'my app/more pages/a.html.pfy' '[A] is all that this page has'
    cp "$mocks/SConstruct" 'my app'

    platformio 0 "$page --compress=shared" '"more pages/*.pfy" --pull --compress=shared'
    built_for v7E-M "$built/lib/core/pfy_writer.c.o" "$built"/pfy_objects/{page.cpp,a.c}.o
    succeeds arm-none-eabi-nm "$built/pfy_objects/shared.text.c.o"
    contains "$out" 'T page_packed_text'
    contains "$out" 'T a_packed_text'
    platformio 0 "$page --compress=shared"
    same "$(grep ' -c ' "$out" | grep -o '[a-z.]*\.o ')" 'shared.text.c.o '
    [[ ! -e $built/pfy_templates/a.c ]]
    save 'my app/page.pfy' '[LEVEL]'
    platformio 0 "$page"
    contains "$out" page.cpp.o
    [[ ! -e $built/pfy_templates/shared.text.c ]]

    platformio 1 "$page" "$page"
    said 'have the same name'
    platformio 1 absent.pfy
    said 'names no file'
    save 'my app/page.pfy' '[IF LEVEL]'
    platformio 1 "$page"
    said 'page.pfy:1:1: error:'
}

run_tests "$@"
