# Makes and builds projects that use pfy. Each has its sources in "my app", and builds in "my build".
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

CMAKE_BUILD_PARALLEL_LEVEL=$(getconf _NPROCESSORS_ONLN)
export CMAKE_BUILD_PARALLEL_LEVEL CMAKE_GENERATOR=Ninja

# start_project LANGUAGES: the rest of its CMakeLists.txt is standard input.
start_project() {
    save 'my app/CMakeLists.txt' "cmake_minimum_required(VERSION 3.21)\nproject(app LANGUAGES $1)\n"
    cat >>'my app/CMakeLists.txt'
}

# The example letter, in a project that gets pfy by the lines on standard input.
start_letter_project() {
    start_project C
    cp "$root"/examples/letter/{main.c,letter.pfy} 'my app'
    cat >>'my app/CMakeLists.txt' <<'END'
add_executable(letter main.c)
pfy_add_templates(letter letter.pfy --trim-blocks)
END
}

configure() {
    succeeds cmake -S 'my app' -B 'my build' "$@"
    lacks "$err" 'CMake Warning'
}

build() {
    succeeds cmake --build 'my build'
}

# regenerates [TEMPLATE]...: builds, and only these templates are compiled.
regenerates() {
    build
    same "$(sed -n 's/.*Compiling template //p' "$out" | sort | xargs)" "$*"
    if (($# == 0)); then
        lacks "$out" Packing
        lacks "$out" Building
        lacks "$out" Linking
    fi
}

# packed COUNT: the last build packed shared text so many times.
packed() {
    same "$(grep -c 'Packing the shared text' "$out" || true)" "$1"
}

prints_the_letter() {
    succeeds "$@"
    cmp "$out" "$root/examples/letter/letter.expected"
}

# The example itself, against the pfy that is installed in a prefix.
example_works_with() {
    cp -R "$root/examples/letter" 'my app'
    configure -DCMAKE_PREFIX_PATH="$1"
    build
    prints_the_letter 'my build/letter'
}

# A board's toolchain file, which leaves the processor to the project.
save_arm_toolchain() {
    cat >arm.cmake <<'END'
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_C_COMPILER arm-none-eabi-gcc)
set(CMAKE_CXX_COMPILER arm-none-eabi-g++)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
END
}

# save_firmware FOLDER: a main.c that renders page.pfy from the struct in data.h.
save_firmware() {
    save "$1/page.pfy" '[NAME] has filled to a level of [LEVEL]'
    save "$1/include/data.h" 'struct data { const char *name; int level; };\n'
    cat >"$1/main.c" <<'END'
#include "page.h"
int main(void)
{
    char text[64];
    struct data data = {"tank", 7};
    pfy_writer out = pfy_buffer(text, sizeof text);
    return (int)page_render(&out, &data);
}
END
}

# built_for ARCHITECTURE FILE...: every object in them is small Thumb code for it.
built_for() {
    local architecture=$1 objects
    shift
    succeeds arm-none-eabi-readelf -A "$@"
    objects=$(grep -c '^File Attributes' "$out")
    same "$(grep -c "Tag_CPU_arch: $architecture\$" "$out")" "$objects"
    same "$(grep -c 'optimization_goals: Aggressive Size' "$out")" "$objects"
    lacks "$out" 'Tag_ARM_ISA_use: Yes'
}
