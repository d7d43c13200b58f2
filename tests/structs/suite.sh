#!/bin/sh
# Compiles one suite's templates, builds them strictly as C99 and C++11, and compares their output
# with the suite's expected.txt.
#
# usage: suite.sh SUITE WORK PFYC RUNTIME CC [CFLAGS]
#
# A suite's `flags` file holds its pfyc options, and its `prepare.sh` may generate headers in the
# working folder. A template whose name starts with "open" must have no MAX_SIZE, and any other is
# rendered into a buffer of just that size, which it must fill if its name starts with "exact".
# One that starts with "lean" gets no scratch memory, and may use neither boxes nor general built-ins.
# A suite whose headers are C++ is built only as that.
set -eu

suite=$1 work=$2 pfyc=$3 runtime=$4 cc=$5 cflags=${6:-}
here=$(cd "$(dirname "$0")" && pwd)
strict="-Wall -Wextra -Wconversion -Wshadow -pedantic -Werror"

rm -rf "$work"
mkdir -p "$work"
cd "$work"
if [ -f "$suite/prepare.sh" ]; then
    sh "$suite/prepare.sh" "$suite"
fi

list=
for template in "$suite"/*.pfy "$suite"/*.braces "$suite"/*.templesser "$suite"/*.humanized; do
    [ -f "$template" ] || continue
    name=$(basename "$template")
    name=${name%%.*}
    macro=$(echo "$name" | tr '[:lower:]' '[:upper:]')_MAX_SIZE
    xargs "$pfyc" "$template" -o "$name.c" --pull --werror -I "$suite" -I "$suite/include" <"$suite/flags"
    echo "#include \"$name.c\"" >>templates.h
    case $name in
    lean*) if grep -E 'pfy_(builtin|convert|lazy)_' "$name.c"; then exit 1; fi ;;
    esac
    case $name in
    open*)
        if grep "$macro" "$name.h"; then exit 1; fi
        list="$list X($name, 0)"
        ;;
    *) list="$list X($name, $macro)" ;;
    esac
done
echo "#define TEMPLATES(X)$list" >>templates.h

language=-std=c99 library=
if grep -q "compile as C++" "$name.h"; then
    language="-x c++ -std=c++11" library=-lstdc++
fi

# CTest shows no output of a test that passes, so one that lacked a compiler ends as skipped.
ending=0

# Every object is linked by the build's own compiler, which brings any sanitiser's library.
# shellcheck disable=SC2086
check() {
    if ! command -v "$1" >/dev/null; then
        echo "skipped: $1 is not installed"
        ending=77
        return 0
    fi
    echo "$@"
    "$@" $strict -I. -I"$suite" -I"$suite/include" -I"$suite/system" -I"$here/../../include" -c "$here/driver.c" -o driver.o
    "$cc" $cflags driver.o "$runtime" $library -o driver
    ./driver >actual.txt
    diff -u "$suite/expected.txt" actual.txt
}

# The other compilers take no flags from the build, so a sanitised one need not run them again.
# shellcheck disable=SC2086
case $cflags in
*-fsanitize*)
    check "$cc" $language $cflags -Og
    exit
    ;;
*) check "$cc" $language -O2 $cflags ;;
esac
[ -n "$library" ] || check clang -std=c99 -O0 -fsanitize=alignment,bounds,bool -fsanitize-trap=all
check g++ -x c++ -std=c++11 -Os -fno-exceptions
check clang++ -x c++ -std=c++11 -O0 -fno-exceptions
exit "$ending"
