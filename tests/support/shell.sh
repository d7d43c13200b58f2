# For tests that are written in shell. A file defines functions named test_*, and ends by calling
# run_tests. Each runs in an empty folder outside the checkout, and stops at its first failure.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
pfy_build=$(realpath -m "${PFY_BUILD_DIR:-$root/build}")

fail() {
    printf '%s\n' "$*" >&2
    exit 1
}

# expect_exit CODE COMMAND...: also keeps the command's output in $out, and its messages in $err.
expect_exit() {
    local expected=$1 code=0
    shift
    "$@" >"$out" 2>"$err" || code=$?
    if [[ $code != "$expected" ]] || grep -q -e Sanitizer -e 'runtime error:' "$err"; then
        fail "'$*' exited with $code; expected $expected:" "$(tail -n 40 "$out" "$err")"
    fi
}

succeeds() {
    expect_exit 0 "$@"
}

# printed BYTES: the last command's output was just these, with printf's backslash escapes.
printed() {
    printf '%b' "$1" | cmp -s - "$out" || fail "expected '$1', got '$(cat "$out")'"
}

contains() {
    grep -qaF -e "$2" "$1" || fail "expected '$2' in: $(head -c 4000 "$1")"
}

lacks() {
    ! grep -qaF -e "$2" "$1" || fail "did not expect '$2' in: $(head -c 4000 "$1")"
}

# said TEXT...: the last command's messages hold each of these.
said() {
    local text
    for text in "$@"; do
        contains "$err" "$text"
    done
}

same() {
    [[ $1 == "$2" ]] || fail "expected '$2', got '$1'"
}

# save FILE BYTES: writes a file and its folders, with printf's backslash escapes.
save() {
    mkdir -p "$(dirname "./$1")"
    printf '%b' "$2" >"./$1"
}

# Installs the build into ./prefix. Naming the component keeps a real installation's manifest.
install_pfy() {
    succeeds cmake --install "$pfy_build" --prefix "$PWD/prefix" --component Unspecified
    PKG_CONFIG_PATH=$(dirname "$(find "$PWD/prefix" -name pfy.pc)")
    export PKG_CONFIG_PATH CMAKE_PREFIX_PATH=$PWD/prefix
}

# run_tests [NAME]...: with no name, runs them all.
run_tests() {
    local name failed=0 names=("$@")
    (($#)) || mapfile -t names < <(compgen -A function test_)
    work=$(mktemp -d)
    trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
    out=$work/stdout
    err=$work/stderr

    for name in "${names[@]}"; do
        mkdir "$work/$name"
        # Not as a condition, where the shell would ignore -e.
        (
            set -eE
            trap 'echo "line $LINENO failed: $BASH_COMMAND" >&2' ERR
            cd "$work/$name"
            "$name"
        )
        case $? in
        0) echo "ok     $name" ;;
        *) echo "FAILED $name" && failed=1 ;;
        esac
    done
    return "$failed"
}
