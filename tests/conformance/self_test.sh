# The runner must notice each kind of failure, and blame only the case that has it.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

conformance=$1
own_cases=$2
good='{"name": "good", "template": "[A]", "data": {"a": 1}, "output": "1"}'

test_wrong_expectations_and_broken_cases() {
    cat >cases.jsonl <<END
$good
{"name": "output", "template": "a", "output": "b"}
{"name": "compiles", "template": "a", "error": "compile"}
{"name": "renders", "template": "a", "error": "render"}
{"name": "too early", "template": "[IF A]", "error": "render"}
{"name": "usage", "template": "a", "flags": ["--nonsense"], "error": "compile"}
{"name": "function", "template": "a", "data": {"f": {"\$fn": "nonsense"}}, "output": "a"}

{"name": "cut short",
{"name": "files", "template": "[INCLUDE \"a/b\"]", "files": {"a/b": "x"}, "output": "x"}
END
    expect_exit 1 "$conformance" cases.jsonl gone.jsonl
    same "$(tail -n 1 "$out")" '2 passed, 8 failed'
    contains "$out" 'FAILED cases.jsonl:5: too early'
    contains "$out" 'FAILED cases.jsonl:9'
}

test_messages() {
    cat >cases.jsonl <<'END'
{"template": "[IF A]", "error": "compile", "message": "never closed"}
{"template": "[IF A]", "error": "compile"}
{"template": "[IF A]", "error": "compile", "message": "another cause"}
{"template": "[IF A]only quoted", "error": "compile", "message": "only quoted"}
{"template": "[A]", "data": {"a": {}}, "error": "render", "message": "wrong kind"}
{"template": "[A]", "data": {"a": {}}, "error": "render", "message": "is missing"}
{"template": "a", "output": "a", "message": "a"}
END
    expect_exit 1 "$conformance" --preview-only --cc=false cases.jsonl
    same "$(sed -n 's/^FAILED cases.jsonl:\(.\).*/\1/p' "$out" | xargs)" '3 4 6 7'
    contains "$out" 'skipped: the C compiler'
}

test_our_own_error_cases_name_their_message() {
    same "$(sed -En '/"message":/d; /"error": *"(compile|render)"/p' "$own_cases"/*.jsonl)" ''
}

test_compress_packs_even_one_byte() {
    echo '{"template": "x[A]", "data": {"a": 1}, "output": "x1"}' >cases.jsonl
    TMPDIR=$PWD succeeds "$conformance" --compress --keep --preview-only cases.jsonl
    contains pfy-cases-*/case1/case1.c '1 bytes of text, packed'
}

# A C++ compiler that spoils three cases: one does not compile, one crashes and one writes too much.
test_faults_in_generated_code() {
    cat >spoiler <<'END'
#!/bin/sh
for word; do case $word in *-batch.c) cd "$(dirname "$word")" ;; esac; done
echo 'no C at all' >case2/case2.c
spoil() {
    echo "pfy_status $1_render(pfy_writer *out, const pfy_context *) { $2; return pfy_flush(out); }"
}
spoil case3 '__builtin_trap()' >case3/case3.c
spoil case5 'pfy_write(out, "12", 2)' >case5/case5.c
exec c++ "$@"
END
    chmod +x spoiler
    for _ in 1 2 3 4 5 6; do echo "$good"; done >cases.jsonl
    expect_exit 1 "$conformance" --jobs=1 --no-pull --cxx="$PWD/spoiler" cases.jsonl
    same "$(sed -n 's/^FAILED cases.jsonl:\(.\).*/\1/p' "$out" | xargs)" '2 3 5'
    contains "$out" 'wrong output, in a buffer of'
}

run_tests "${@:3}"
