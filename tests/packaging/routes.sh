# Each way in which pfy reaches another project, from its sources. It needs a finished build.
# shellcheck shell=bash source=tests/packaging/consumer.sh
source "$(dirname "$0")/consumer.sh"

# A repository of the files as they are now, whether they are committed or not.
copy_sources() {
    mkdir "$1"
    git -C "$root" ls-files -z --cached --others --exclude-standard |
        tar -C "$root" --null --ignore-failed-read -T - -cf - | tar -C "$1" -xf -
    git -C "$1" init -q -b main
    git -C "$1" add -A
    git -C "$1" -c user.name=test -c user.email=test@example.org commit -q -m Sources
}

test_fetch_content_adds_nothing_of_its_own() {
    copy_sources 'pfy repository'
    start_letter_project <<END
include(CTest)
include(FetchContent)
FetchContent_Declare(pfy GIT_REPOSITORY "file://$PWD/pfy repository" GIT_TAG main)
FetchContent_MakeAvailable(pfy)
END
    configure -DCMAKE_EXPORT_COMPILE_COMMANDS=ON -DPFY_HOST_PFYC="$pfy_build/pfyc"
    regenerates letter.pfy
    prints_the_letter 'my build/letter'
    build
    printed 'ninja: no work to do.\n'

    lacks 'my build/CMakeCache.txt' CMOCKA
    grep -qx 'CMAKE_BUILD_TYPE:STRING=' 'my build/CMakeCache.txt'
    grep '"command".*letter.dir' 'my build/compile_commands.json' >commands
    lacks commands ' -W'
    lacks commands ' -f'
    lacks commands ' -std'
    succeeds ctest --test-dir 'my build' -N
    contains "$out" 'Total Tests: 0'
    succeeds cmake --install 'my build' --prefix "$PWD/prefix"
    [[ ! -e prefix ]]
}

test_subdirectory_of_a_cxx_project_without_floats() {
    copy_sources 'third party'
    start_project CXX <<'END'
add_subdirectory("../third party" pfy)
add_executable(letter main.cpp)
pfy_add_templates(letter letter.pfy --trim-blocks)
END
    cp "$root/examples/letter/main.c" 'my app/main.cpp'
    cp "$root/examples/letter/letter.pfy" 'my app'
    configure -G 'Unix Makefiles' -DPFY_NO_FLOAT=ON
    regenerates letter.pfy
    prints_the_letter 'my build/letter'
    regenerates

    succeeds nm 'my build/letter'
    lacks "$out" pfy_format_double
    save a.json '{"x": 0.5}'
    succeeds 'my build/pfy/pfyc' - --render a.json <<<'[X]'
    printed '0.5\n'
}

test_debian_package() {
    succeeds cpack --config "$pfy_build/CPackConfig.cmake" -B "$PWD"
    succeeds dpkg-deb --field pfy_*.deb Depends
    contains "$out" libjansson4
    contains "$out" libmicrohttpd12
    dpkg-deb --extract pfy_*.deb unpacked
    example_works_with "$PWD/unpacked/usr"
    succeeds groff -man -ww -Tutf8 unpacked/usr/share/man/man1/pfyc.1
    contains "$out" 'compile a text template'
    same "$(cat "$err")" ''
}

test_source_archive_needs_no_generators_and_no_libraries() {
    succeeds cpack --config "$pfy_build/CPackSourceConfig.cmake" -B "$PWD"
    tar -xf pfy-*.tar.gz
    expect_exit 1 grep -rlF "$root" pfy-*/generated

    succeeds cmake -S pfy-*/ -B built -DBUILD_TESTING=OFF -DCMAKE_BUILD_TYPE=None \
        -DPFY_JANSSON_LIBRARY=OFF -DCMAKE_DISABLE_FIND_PACKAGE_Iconv=ON -DPFY_WERROR=ON
    lacks built/CMakeCache.txt RE2C_EXECUTABLE
    lacks built/CMakeCache.txt BISON_EXECUTABLE
    lacks built/CMakeCache.txt CMOCKA
    succeeds cmake --build built
    succeeds cmake --install built --prefix "$PWD/prefix"
    example_works_with "$PWD/prefix"
    expect_exit 1 prefix/bin/pfyc 'my app/letter.pfy' --render 'my app/letter.json'
    said 'built without JSON'
    expect_exit 1 prefix/bin/pfyc 'my app/letter.pfy' --serve=0
    said 'built without a server' 'install Jansson' libmicrohttpd
}

# For a machine that is unlike the host: big-endian, with 32 bits.
cross_build() {
    cat >toolchain.cmake <<'END'
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_C_COMPILER powerpc-linux-gnu-gcc)
set(CMAKE_EXE_LINKER_FLAGS_INIT -static)
END
    configure --toolchain "$PWD/toolchain.cmake"
    regenerates letter.pfy
    prints_the_letter qemu-ppc 'my build/letter'
    regenerates
}

test_cross_build_with_an_installed_pfy() {
    install_pfy
    start_letter_project <<<'find_package(pfy REQUIRED)'
    cross_build
}

test_cross_build_finds_pfyc() {
    start_letter_project <<<"add_subdirectory(\"$root\" pfy)"
    PATH=$pfy_build:$PATH cross_build
    [[ ! -e 'my build/pfy/host' ]]
}

test_cross_build_makes_pfyc() {
    start_letter_project <<<"add_subdirectory(\"$root\" pfy)"
    CC=powerpc-linux-gnu-gcc cross_build
    command -v pfyc || [[ -x 'my build/pfy/host/pfyc' ]]
}

test_mingw() {
    succeeds cmake -S "$root" -B built -DCMAKE_SYSTEM_NAME=Windows -DPFY_WERROR=ON \
        -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc -DCMAKE_BUILD_TYPE=None
    succeeds cmake --build built
    succeeds file built/pfyc.exe
    contains "$out" 'PE32+ executable (console)'
    if command -v wine >/dev/null; then
        behaves_on_windows
    else
        echo 'skipped: running pfyc.exe, as Wine is not installed'
    fi
}

behaves_on_windows() {
    export WINEPREFIX=$PWD/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='
    trap 'wineserver --wait' EXIT
    save parts/a.pfy '\x80\x1A\r\n[INCLUDE "b.pfy"]'
    save parts/b.pfy '[B]\n'
    mkdir include
    local flags=(--encoding=cp1252 -o a.c --output-header=include/a.h)
    succeeds "$pfy_build/pfyc" parts/a.pfy "${flags[@]}"
    mv a.c native.c

    for _ in new replaced; do
        succeeds wine built/pfyc.exe 'parts\a.pfy' "${flags[@]}" --depfile=a.d
        cmp a.c native.c
    done
    same "$(find . -maxdepth 2 -name '.pfyc*')" ''
    expect_exit 1 wine built/pfyc.exe parts/b.pfy -o 'PARTS\B.PFY'
    said 'one of the inputs'

    save c.pfy 'a\r\n\x1Ab\n'
    "$pfy_build/pfyc" - -o - <c.pfy >native.c
    succeeds wine built/pfyc.exe - -o - <c.pfy
    cmp "$out" native.c
    save c.pfy 'ok\n\x82\xA0\x82'
    expect_exit 1 wine built/pfyc.exe c.pfy --check --encoding=cp932
    said 'c.pfy:2:' 'invalid cp932'
}

run_tests "$@"
