# What the scripts share that build for other processors. Source common.sh first.
# shellcheck shell=bash disable=SC2154

# Builds pfyc for this machine, and sets `pfyc`.
build_pfyc() {
    [[ -f $build/CMakeCache.txt ]] || configure "$build" -DBUILD_TESTING=OFF
    build_targets "$build" pfyc
    pfyc=$build/pfyc
}

# fresh_folder NAME: sets `work` to an empty folder in the build folder, which the script leaves
# behind for a look at its images.
fresh_folder() {
    work=$build/$1
    rm -rf "$work"
    mkdir -p "$work"
}

# compile_runtime FOLDER COMPILER [FLAG]...: fills FOLDER with the runtime's files and objects.
compile_runtime() {
    local folder=$1
    shift
    "$pfyc" --emit-runtime "$folder"
    (cd "$folder" && printf '%s\0' *.c | xargs -0 -n 8 -P "$jobs" "$@" -c) ||
        fail "the runtime does not compile with $*"
}

# symbols [NM_OPTION]... FILE...: this machine's nm reads the names in any processor's ELF files.
symbols() {
    nm --format=just-symbols "$@" | sort -u
}

# run_microbit IMAGE: prints what comes over the UART, and returns the firmware's exit code.
run_microbit() {
    timeout 60 qemu-system-arm -M microbit -display none -monitor none -serial stdio \
        -semihosting-config enable=on,target=native -kernel "$1" </dev/null
}

# shellcheck disable=SC2034
strict_flags=(-Wall -Wextra -Wconversion -pedantic -Werror)
