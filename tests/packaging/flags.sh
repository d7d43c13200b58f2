# The runtime is compiled as the target that uses it is. It needs a finished build.
# shellcheck shell=bash source=tests/packaging/consumer.sh
source "$(dirname "$0")/consumer.sh"

# Two boards, and flags from everywhere. The lines that get pfy are standard input.
start_boards() {
    start_project C
    cat >>'my app/CMakeLists.txt' <<'END'
add_link_options(--specs=nosys.specs -Wl,--gc-sections)
add_library(board INTERFACE)
add_library(pages INTERFACE)
target_include_directories(pages INTERFACE include)
pfy_add_templates(pages page.pfy --struct=data --header=data.h --compress=shared)

add_executable(m4 main.c)
target_link_libraries(m4 PRIVATE pfy::runtime pages board)
add_executable(m4_again main.c)
target_link_libraries(m4_again PRIVATE pages board)
add_subdirectory(small)

target_compile_options(board INTERFACE -mcpu=cortex-m4 -mthumb -Os "SHELL:-include board.h"
    -Werror $<$<COMPILE_LANGUAGE:CXX>:-fno-rtti -std=c++17>)
target_link_options(board INTERFACE -mcpu=cortex-m4 -mthumb)
target_compile_definitions(board INTERFACE BOARD=4)
target_include_directories(board INTERFACE ${CMAKE_BINARY_DIR}/board)
set_property(TARGET board PROPERTY INTERFACE_POSITION_INDEPENDENT_CODE ON)
add_custom_target(board_header BYPRODUCTS board/board.h
    COMMAND ${CMAKE_COMMAND} -E copy_if_different ${CMAKE_SOURCE_DIR}/board.in board/board.h)
add_dependencies(board board_header)
END
    save 'my app/board.in' '#if BOARD != 4 || !defined __PIC__\n#error\n#endif\n'
    # shellcheck disable=SC2016
    save 'my app/small/CMakeLists.txt' 'add_definitions(-mthumb)
        set(CMAKE_C_FLAGS -mcpu=cortex-m0)
        add_executable(m0 ../main.c)
        target_compile_options(m0 PRIVATE -Os -Werror -Wdeclaration-after-statement)
        pfy_add_templates(m0 ../page.pfy --struct=data --header=../include/data.h)
        set_source_files_properties(../main.c ${CMAKE_CURRENT_BINARY_DIR}/m0_templates/page.c
            PROPERTIES COMPILE_OPTIONS -w)
        target_link_options(m0 PRIVATE -mthumb)'
    save_firmware 'my app'
    save_arm_toolchain
    configure --toolchain "$PWD/arm.cmake" -DPFY_HOST_PFYC="$pfy_build/pfyc"
}

# The build has two runtimes, and no other. One file of each shows its flags.
each_board_has_its_runtime() {
    local m4 m0
    succeeds ninja -C 'my build' -n
    same "$(grep -c /pfy_writer.c.obj "$out")" 2
    m4=$(grep -o 'CMakeFiles/m4.*/pfy_writer.c.obj' "$out")
    m0=$(grep -o 'small/CMakeFiles/m0.*/pfy_writer.c.obj' "$out")
    succeeds ninja -C 'my build' "$m4" "$m0"
    built_for v7E-M "my build/$m4"
    built_for v6S-M "my build/$m0"
}

test_boards_with_an_installed_pfy() {
    install_pfy
    start_boards <<<'find_package(pfy REQUIRED)'
    each_board_has_its_runtime
    succeeds ninja -C 'my build' m4 m4_again
    built_for v7E-M 'my build'/lib*.a
    succeeds arm-none-eabi-readelf -A 'my build'/m4{,_again}
    lacks "$out" 'Tag_ARM_ISA_use: Yes'
}

test_boards_with_a_subdirectory() {
    start_boards <<<"add_subdirectory(\"$root\" pfy)"
    each_board_has_its_runtime
}

test_boards_with_fetch_content() {
    start_boards <<END
include(FetchContent)
FetchContent_Declare(pfy SOURCE_DIR "$root")
FetchContent_MakeAvailable(pfy)
END
    each_board_has_its_runtime
}

# The program must take the runtime with floats, which is C++ here, and export neither.
test_two_libraries_that_are_exported() {
    install_pfy
    start_project 'C CXX' <<'END'
find_package(pfy REQUIRED)
add_library(whole)
pfy_add_templates(whole whole.pfy)
target_compile_definitions(whole PRIVATE PFY_NO_FLOAT)
add_library(real)
pfy_add_templates(real real.pfy LANGUAGE CXX)
target_compile_options(real PRIVATE -fno-rtti -std=c++17 -Werror)
target_link_libraries(real PUBLIC pfy::json)
add_executable(app main.c)
target_link_libraries(app PRIVATE whole real)

install(TARGETS whole real EXPORT pages)
install(EXPORT pages NAMESPACE my:: DESTINATION share)
export(EXPORT pages NAMESPACE my:: FILE pages.cmake)
END
    save 'my app/whole.pfy' '[N] '
    save 'my app/real.pfy' '[X]'
    cat >'my app/main.c' <<'END'
#include <stdio.h>
#include "pfy_json.h"
#include "real.h"
#include "whole.h"
int main(void)
{
    char text[64];
    pfy_context context = pfy_json(json_pack("{sisf}", "n", 1, "x", 0.5));
    pfy_writer out = pfy_buffer(text, sizeof text);
    whole_render(&out, &context);
    return real_render(&out, &context) != PFY_OK || fputs(text, stdout) < 0;
}
END
    configure
    build
    succeeds 'my build/app'
    printed '1 0.5'
    succeeds nm 'my build/libwhole_pfy_runtime.a'
    lacks "$out" 'T pfy_write_double'

    succeeds cmake --install 'my build' --prefix "$PWD/pages"
    mv 'my build' built
    start_project 'C CXX' <<'END'
find_package(pfy REQUIRED)
include(../pages/share/pages.cmake)
include_directories(../built/whole_templates ../built/real_templates)
add_executable(app main.c)
target_link_libraries(app PRIVATE my::whole my::real)
END
    configure
    build
    succeeds 'my build/app'
    printed '1 0.5'
}

run_tests "$@"
