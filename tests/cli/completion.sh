#!/usr/bin/env bash
# Bash's completion: what it offers, and what real keystrokes make of that.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# Makes ./pfyc.bash from the tables in a compiler folder.
generate() {
    printf 'include("%s")\n_pfy_write_completion("%s" "%s")\n' \
        "$root/cmake/Completion.cmake" "${1:-$root/compiler}" "$PWD/pfyc.bash" >generate.cmake
    succeeds cmake -P generate.cmake
    rm generate.cmake
}

# offered ARGUMENTS: what Tab offers at the end of these, sorted and on one line.
offered() {
    # shellcheck disable=SC2016
    bash -uc 'source pfyc.bash; COMP_LINE="pfyc $1" COMP_POINT=${#COMP_LINE}; _pfyc
        printf "%s\n" "${COMPREPLY[@]}"' bash "$1" | LC_ALL=C sort | paste -sd ' '
}

offers() {
    same "$1: $(offered "$1")" "$1: $2"
}

make_files() {
    mkdir 'my pages' include
    touch 'my pages/front page.pfy' index.pfy data.json "it's.pfy" a:b.pfy
}

test_flags_are_those_of_the_help() {
    generate
    offers -- "$(pfyc --help | sed -nE 's/^ {2}(-., | {4})(--[a-z-]+=?).*/\2/p' |
        LC_ALL=C sort | paste -sd ' ')"
    offers --es --escape=
    offers --compr --compress
    offers -I -I
    offers --nothing ''
}

test_a_new_flag_appears_by_itself() {
    mkdir -p compiler/cli
    sed 's/X(CSV, "csv")/& X(TOML, "toml")/' "$root/compiler/compilation.h" >compiler/compilation.h
    sed -e "s/X(WERROR,/X(TONE, \"tone\", 't', \"HOW\", \"a; b [c]\") &/" \
        -e 's/^#endif/#define TONE_WORDS "dry", "warm"\n&/' \
        "$root/compiler/cli/flags.h" >compiler/cli/flags.h
    generate "$PWD/compiler"
    offers --ton --tone=
    offers '-t ' 'dry warm'
    offers --escape=t toml
}

test_words() {
    generate
    offers --escape=h 'header html'
    offers 'page.pfy --escape h' 'header html'
    offers '--esc=x' 'xhtml xml'
    offers --dialect= 'braces humanized personify templesser'
    offers '--missing ' 'empty error keep'
    offers --and= 'left right'
    offers --compress= shared
    offers --separator= ', ; tab |'
    offers --field=net.address=h 'hex hidden'
    offers '--field address=li' 'linked list'
    offers --field=h ''
    offers --name= ''
    offers --check= ''
}

test_pfyc_takes_every_word() {
    local flag word
    generate
    for flag in dialect escape missing and compress separator; do
        for word in $(offered "--$flag="); do
            succeeds pfyc "--$flag=$word" --version
        done
    done

    save page.pfy ''
    save data.h 'struct data { int n; };'
    pfyc page.pfy --check --struct=data --header=data.h --field=n=wrong 2>kinds || true
    offers --field=n= "$(sed -n 's/.*where KIND is //p' kinds | sed -E 's/, | or /\n/g' |
        LC_ALL=C sort | paste -sd ' ')"
}

test_paths() {
    generate
    make_files
    offers in 'include index.pfy'
    offers '-o in' 'include index.pfy'
    offers --render=d data.json
    offers --include-dir=in include
    offers '--emit-runtime ' 'include my pages'
    offers -Iin -Iinclude/
    offers 'my\ pages/f' 'my pages/front page.pfy'
    offers '--compress d' data.json
    offers '--name --escape d' data.json
    offers '-- --es' ''
}

# typed SETUP: types each line of the input into a bash that has run SETUP, where a pfyc prints its
# arguments. In the input, > is the Tab key.
typed() {
    # shellcheck disable=SC2016
    printf '%s\n' "$1" 'source pfyc.bash' \
        'pfyc() { printf "<%s>" "$@" >>~/arguments; echo >>~/arguments; }' >.bashrc
    { sed 's/^/pfyc /; s/>/\t/g' && echo exit; } | python3 -c '
import pty, sys
sys.exit(pty.spawn(["bash", "--rcfile", ".bashrc", "-i"]))' >screen
}

keystrokes_complete() {
    generate
    make_files
    HOME=$PWD INPUTRC=/dev/null TERM=dumb typed "$1" <<'END'
--esc>ht>--miss>k>--and l>--compr>x
my>f>--header=my>f>-o "my p>f>
--header='my p>f>it>a:>it\'>
-Iinc>x --include-dir=inc>x -I ~/inc>x
--field=a.b=ma>--separator=t>--separator \;>x
END
    local page='my pages/front page.pfy'
    same "$(cat arguments)" "<--escape=html><--missing=keep><--and><left><--compress><x>
<$page><--header=$page><-o><$page>
<--header=$page><it's.pfy><a:b.pfy><it's.pfy>
<-Iinclude/x><--include-dir=include/x><-I><$PWD/include/x>
<--field=a.b=mac><--separator=tab><--separator><;><x>"
}

test_keystrokes() {
    keystrokes_complete ''
}

test_keystrokes_with_the_package() {
    local package=/usr/share/bash-completion/bash_completion
    [[ -f $package ]] || { echo "skipped: bash-completion is not installed" && return; }
    keystrokes_complete "source $package"
}

test_installed() {
    install_pfy
    generate
    cmp pfyc.bash prefix/share/bash-completion/completions/pfyc
}

run_tests "$@"
