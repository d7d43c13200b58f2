# The command line, and what pfyc takes from the names of files.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# misuse MESSAGE ARGUMENT...
misuse() {
    expect_exit 2 pfyc "${@:2}"
    said "pfyc: error:" "$1"
    printed ''
}

test_version() {
    succeeds pfyc --version
    contains "$root/include/pfy.h" "PFY_VERSION \"$(cut -d' ' -f2 "$out")\""
}

test_every_flag_is_documented() {
    local flag flags
    succeeds pfyc --help
    flags=$(grep -o -e '--[a-z-]*' "$out" | sort -u)
    same "$(wc -l <<<"$flags")" "$(grep -c '^ *X(' "$root/compiler/cli/flags.h")"
    for flag in $flags; do
        contains "$root/docs/command.md" "$flag"
        contains "$root/docs/pfyc.1.in" "${flag//-/\\-}"
    done
}

# A build may shorten a flag to any beginning that was that flag's alone in some release.
test_released_beginnings_keep_their_flag() {
    local flag len released=(output output-header name pull depfile emit-runtime render check
        list-keys dialect escape missing and trim-blocks delimiters locale encoding include-dir
        struct header count werror help version)
    for flag in "${released[@]}"; do
        for ((len = 1; len < ${#flag}; len++)); do
            (($(printf '%s\n' "${released[@]}" | grep -c "^${flag:0:len}") == 1)) || continue
            misuse "--$flag " "--${flag:0:len}="
        done
    done
}

test_a_value_may_follow_a_space() {
    local flag flags
    succeeds pfyc --help
    contains "$out" '--count=[STRUCT.]'
    flags=$(grep -oE -e '--[a-z-]+=' "$out" | sort -u)
    for flag in $flags; do
        misuse "${flag%=} needs a value" "${flag%=}"
    done
}

test_wrong_usage() {
    save a.pfy '[A]'
    misuse 'no template'
    misuse 'no output file' a.pfy
    misuse 'more than one template' a.pfy b.pfy -o a.c
    misuse 'did you mean --escape?' a.pfy --escpae=html -o a.c
    misuse "unknown option '-x'" a.pfy -x
    misuse '--output needs a value' a.pfy -o
    misuse '--name needs a value' a.pfy --name= -o a.c
    misuse '--pull takes no value' a.pfy --pull=yes -o a.c
    misuse 'use keep, empty or error' a.pfy --missing=skip -o a.c
    misuse 'use right or left' a.pfy --and=both -o a.c
    misuse 'personify, templesser, humanized or braces' a.pfy --dialect=jinja -o a.c
    misuse "'toml' is no value for --escape" a.pfy --escape=toml -o a.c
    misuse "'9lives' is no value for --name" a.pfy --name=9lives -o a.c
    misuse "'a-b' is no value for --name" a.pfy --name=a-b -o a.c
    misuse 'no value for --encoding' a.pfy --encoding=klingon -o a.c
    misuse 'no value for --delimiters' a.pfy '--delimiters=<%' -o a.c
    misuse 'no value for --delimiters' a.pfy '--delimiters=< % >' -o a.c
    misuse 'personify and braces' a.pfy --dialect=humanized '--delimiters=< >' -o a.c
    misuse 'no value for --count' a.pfy --struct=a --header=d.h --count=rows -o a.c
    misuse 'add --header' a.pfy --struct=a -o a.c
    misuse 'need --struct' a.pfy --header=d.h -o a.c
    misuse 'only one of' a.pfy --check --list-keys
    misuse 'both be standard input' - --render -
    misuse 'the same file' a.pfy -o a.h
    misuse 'needs -o to name a file' a.pfy -o - --depfile=a.d
    same "$(ls -A)" a.pfy
}

test_names_from_files() {
    local pair
    for pair in letter.pfy=letter 404-page.pfy=template_404_page page.html.pfy=page \
        'my file.pfy=my_file' größe.pfy=gr__e .pfy=template v1.2/Mail=Mail; do
        save "${pair%=*}" 'x'
        succeeds pfyc "${pair%=*}" -o out.c
        contains out.h " ${pair#*=}_render("
    done
    succeeds pfyc letter.pfy -o out.c --name=chosen
    contains out.h ' chosen_render('
    succeeds pfyc - -o piped.c <letter.pfy
    contains piped.h ' piped_render('
}

test_a_template_named_like_a_flag() {
    save -x.pfy 'text'
    succeeds pfyc --check -- -x.pfy
}

# renders_as FILE TEMPLATE OUTPUT [FLAG]...
renders_as() {
    save "$1" "$2"
    succeeds pfyc "$1" --render - "${@:4}" <<<'{"a": "<b c>"}'
    printed "$3"
}

test_dialect_and_format_from_the_name() {
    renders_as page.pfy '[A]' '<b c>'
    renders_as page.html.pfy '[A]' '&lt;b c&gt;'
    renders_as page.htm.braces '{a}' '&lt;b c&gt;'
    renders_as PAGE.HTML.BRACES '{a}' '&lt;b c&gt;'
    renders_as page.html.de.pfy '[A]' '&lt;b c&gt;'
    renders_as page.html '[A]' '&lt;b c&gt;'
    renders_as run.sh.pfy '[A]' "'<b c>'"
    renders_as data.json.templesser '%(a)s' '"<b c>"'
    renders_as link.url.humanized '%a' '%3Cb%20c%3E'
    renders_as html.pfy '[A]' '<b c>'
    renders_as site.html/page.pfy '[A]' '<b c>'
    renders_as page.html.pfy '[A]' '<b c>' --escape=none
    renders_as page.braces '[A]{a}' '<b c>{a}' --dialect=personify
}

test_werror() {
    save a.pfy '[END]'
    succeeds pfyc a.pfy --check
    said 'a.pfy:1:1: warning:'
    expect_exit 1 pfyc a.pfy --werror -o a.c
    said 'a.pfy:1:1: error:'
    same "$(ls -A)" a.pfy
}

test_colour_on_a_terminal_only() {
    save a.pfy '[END]'
    succeeds pfyc a.pfy --check
    lacks "$err" $'\033'
    TERM=xterm NO_COLOR='' succeeds script -qec 'pfyc a.pfy --check' /dev/null </dev/null
    contains "$out" $'\033[1;35mwarning:'
    TERM=xterm NO_COLOR=1 succeeds script -qec 'pfyc a.pfy --check' /dev/null </dev/null
    contains "$out" 'a.pfy:1:1: warning:'
    lacks "$out" $'\033'
}

run_tests "$@"
