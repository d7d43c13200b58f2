# What the scripts share. Sourcing it sets `root`, `build` and `jobs`.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=${PFY_BUILD_DIR:-$root/build}
[[ $build == /* ]] || build=$PWD/$build
jobs=$(getconf _NPROCESSORS_ONLN)

fail() {
    printf '%s: %s\n' "${0##*/}" "$*" >&2
    exit 1
}

packages_for() {
    awk -v wanted=" $* " 'NF && index(wanted, " " $1 " ") { for (i = 2; i <= NF; i++) print $i }' \
        "$root/scripts/packages.txt" | sort -u
}

is_installed() {
    [[ $(dpkg-query --show --showformat='${db:Status-Status} ' "$1" 2>/dev/null) == installed\ * ]]
}

install_packages() {
    local as_root=()
    if [[ $(id -u) != 0 ]]; then
        command -v sudo >/dev/null || return 1
        as_root=(sudo)
    fi
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive
        apt-get -qq -o DPkg::Lock::Timeout=300)

    echo "Installing $*"
    # One stale source must not stop us: installing fails anyway if a package cannot be had.
    "${apt[@]}" update || true
    "${apt[@]}" install --yes --no-install-recommends "$@"
}

# need_packages PURPOSE...: installs what scripts/packages.txt lists and Debian lacks. Other systems
# have other names, so there the list is shown if the build then fails.
need_packages() {
    local package missing=()
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        unchecked_packages=$(packages_for "$@" | xargs)
        return
    fi

    for package in $(packages_for "$@"); do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} == 0)) || install_packages "${missing[@]}" >&2 ||
        fail "as root, run: apt-get install ${missing[*]}"
}

# quietly COMMAND...: shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) && return
    printf '%s\n' "$output" >&2
    return 1
}

# configure FOLDER [CMAKE_OPTION]...
configure() {
    local folder=$1
    shift
    quietly cmake -S "$root" -B "$folder" "$@" && return
    [[ -z ${unchecked_packages-} ]] ||
        fail "install your system's packages for these (Debian's names): $unchecked_packages"
    fail "cannot configure $folder"
}

# build_targets FOLDER [TARGET]...: with no target, builds everything.
build_targets() {
    local folder=$1
    shift
    quietly cmake --build "$folder" --parallel "$jobs" ${1+--target} "$@" ||
        fail "the build in $folder failed"
}

# share_of_cases TURN: prints the name of a file with all conformance cases, or with every Nth of
# them if PFY_CASE_STRIDE is N. Successive turns get different ones.
share_of_cases() {
    local file=$build/cases-$1.jsonl
    awk -v stride="${PFY_CASE_STRIDE:-1}" -v turn="$1" '(NR + turn) % stride == 0' \
        "$root"/tests/cases/*.jsonl >"$file"
    echo "$file"
}
