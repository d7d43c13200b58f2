# Runs the examples in README.md and docs/*.md. What follows a block's opening fence says how:
#
#   pfy [FLAG]...    A template, or with templesser, humanized or braces one in that dialect. If an
#                    `output` block follows, after an optional `json` one, it is a conformance case.
#                    The last newline of the template and of the output does not count.
#   ANY file=NAME    Saved under that name, for the rest of its page.
#   sh run           Run in a folder with the page's files, where pfy is installed. It must succeed,
#                    and if an `output` block follows, print just that, messages included.
#
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

conformance=$pfy_build/tests/conformance/conformance
mapfile -t pages < <(find "$root/README.md" "$root/docs" -name '*.md' 2>/dev/null | sort)

extract() {
    LC_ALL=C awk -v want="$1" -f "$root/tests/docs/extract.awk" "$2"
}

test_template_examples() {
    local page
    for page in "${pages[@]}"; do
        extract templates "$page"
    done >examples.jsonl
    [[ -s examples.jsonl ]]
    "$conformance" examples.jsonl
}

# The steps of a page's script. Each gets a name or a line, and reads its block from standard input.
save_block() {
    mkdir -p "$(dirname "$1")"
    cat >"$1"
}

run_block() {
    bash -e -c "$(cat)" >"$out" 2>&1 </dev/null || fail "$page:$1 failed: $(cat "$out")"
}

check_output() {
    local expected
    expected=$(cat)
    [[ $(cat "$out") == "$expected" ]] || fail "$page:$1 printed something else: $(cat "$out")"
}

run_commands() {
    local page=$1
    extract commands "$page" >steps.sh
    (
        cd "$(mktemp -d "$PWD/page.XXXXXX")" || exit
        # shellcheck source=/dev/null
        source ../steps.sh
    )
}

test_command_examples() {
    local page
    install_pfy
    PATH=$PWD/prefix/bin:$PATH
    for page in "${pages[@]}"; do
        run_commands "$page"
    done
}

test_faults_are_noticed() {
    printf '%s\n' "\`\`\`pfy --delimiters='< >'" '"<A>"' '```' '```json' '{"a": 1}' '```' \
        '```output' '"1"' '```' '```pfy' 'a' '```' '' '```output' 'b' '```' \
        '```sh run' 'echo a' '```' '```output' 'b' '```' >page.md
    extract templates page.md >examples.jsonl
    expect_exit 1 "$conformance" examples.jsonl
    contains "$out" 'page.md:10'
    contains "$out" '1 passed, 1 failed'
    expect_exit 1 run_commands page.md
    said 'page.md:17 printed something else'
}

run_tests "$@"
