# Files as people save them, and files that cannot be read.
# shellcheck shell=bash source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

text='Grüße, [NAME] 😀\r\n'
data='{"name": "Zoë"}'

# recode ENCODING BYTES
recode() {
    printf '%b' "$2" | iconv -f UTF-8 -t "$1"
}

test_unicode_with_and_without_a_mark() {
    local form
    for form in {UTF-8,UTF-16LE,UTF-16BE}:{,'\xEF\xBB\xBF'} {UTF-32LE,UTF-32BE}:'\xEF\xBB\xBF'; do
        recode "${form%:*}" "${form#*:}$text" >a.pfy
        recode "${form%:*}" "${form#*:}$data" >a.json
        succeeds pfyc a.pfy --render a.json
        printed 'Grüße, Zoë 😀\r\n'
    done
}

test_the_encoding_leaves_no_trace_in_the_code() {
    save clean/a.pfy "$text"
    save clean/data.h 'struct a { const char *name; };\n'
    mkdir wide
    recode UTF-16 "$text" >wide/a.pfy
    iconv -f UTF-8 -t UTF-16 clean/data.h >wide/data.h
    (cd clean && succeeds pfyc a.pfy --struct=a --header=data.h -o a.c)
    (cd wide && succeeds pfyc a.pfy --struct=a --header=data.h -o a.c)
    cmp clean/a.c wide/a.c
}

test_unmarked_utf16_with_little_ascii() {
    recode UTF-16BE '尊敬的[NAME]，您的订单已经发货，请注意查收，谢谢惠顾，欢迎再次光临' >a.pfy
    succeeds pfyc a.pfy --render - <<<"$data"
    printed '尊敬的Zoë，您的订单已经发货，请注意查收，谢谢惠顾，欢迎再次光临'
}

test_nuls_in_utf8_stay() {
    local bytes
    for bytes in 'a\0' 'a\0b\0' 'some text\0a\0b\0c\0 and more' 'a\0b\0c\0\0\0'; do
        save a.pfy "$bytes"
        succeeds pfyc a.pfy --render - <<<'{}'
        printed "$bytes"
    done
    save a.pfy 'a\0b\0c\0'
    succeeds pfyc a.pfy --encoding=utf-8 --render - <<<'{}'
    printed 'a\0b\0c\0'
}

test_invalid_utf8() {
    local bytes
    for bytes in '\xE9t' '\xC0\xAF' '\xED\xA0\x80' '\xF4\x90\x80\x80' '\xE2\x82' '\x80'; do
        save a.pfy "one\r\ntwo\r\nü: $bytes"
        expect_exit 1 pfyc a.pfy --check
        said 'a.pfy:3:4: error: invalid UTF-8' --encoding=cp1252 --encoding=bytes
        iconv -f UTF-8 -t UTF-16 "$err" >/dev/null
    done
}

test_damaged_utf16() {
    save a.pfy '\xFF\xFEa\0\n\0b\0\x00\xD8c\0'
    expect_exit 1 pfyc a.pfy --check
    said 'a.pfy:2:2: error: invalid UTF-16'
    save a.pfy '\xFF\xFEa\0b'
    expect_exit 1 pfyc a.pfy --check
    said 'a.pfy:1:2: error: invalid UTF-16'
}

test_code_pages() {
    save a.pfy '\x80 [NAME] [INCLUDE "b.pfy"][INCLUDE "marked.pfy"]'
    save b.pfy '\xE9'
    save marked.pfy '\xEF\xBB\xBFé'
    succeeds pfyc a.pfy --encoding=cp1252 --render - <<<"$data"
    printed '€ Zoë éé'
    recode cp1252 "$data" >a.json
    succeeds pfyc a.pfy --encoding=cp1252 --render a.json
    printed '€ Zoë éé'

    save a.pfy 'ok\n\x81'
    expect_exit 1 pfyc a.pfy --encoding=cp1252 --check
    said 'a.pfy:2:1: error: invalid cp1252'
}

test_bytes_pass_through() {
    save a.pfy '\xFF\xFE\xDF[NAME]\0'
    succeeds pfyc a.pfy --encoding=bytes --render - <<<"$data"
    printed '\xFF\xFE\xDFZoë\0'
}

test_a_header_may_have_comments_in_any_code_page() {
    save data.h '/* \xA9 M\xFCller */\nstruct a { int n; };\n'
    succeeds pfyc - --struct=a --header=data.h --check <<<'[N]'
}

test_what_cannot_be_read() {
    mkdir folder
    mkfifo pipe
    expect_exit 1 pfyc gone.pfy --check
    said "cannot read 'gone.pfy': No such file"
    expect_exit 1 pfyc folder --check
    said "cannot read 'folder': it is a folder"
    expect_exit 1 pfyc - --render folder <<<'text'
    said 'it is a folder'
    expect_exit 1 pfyc - --check <<<'[INCLUDE "folder"]'
    said '<stdin>:1:' 'it is a folder'
    expect_exit 1 pfyc - --check <<<'[INCLUDE "pipe"]'
    said 'not a regular file'
}

test_size_limit() {
    head -c $((16 * 1024 * 1024)) /dev/zero | tr '\0' a >a.pfy
    succeeds pfyc a.pfy --list-keys
    printf a >>a.pfy
    expect_exit 1 pfyc a.pfy --check
    said 'the limit is 16 MiB'
    expect_exit 1 pfyc - --check </dev/zero
    said "'<stdin>' is too large"
}

with_little_memory() {
    (ulimit -v 40000 && exec "$@")
}

test_out_of_memory() {
    if ! with_little_memory pfyc --version >/dev/null 2>&1; then
        echo 'skipped: a sanitised pfyc cannot start with so little memory'
        return 0
    fi
    save a.pfy '[A]'
    expect_exit 1 with_little_memory pfyc a.pfy --render - </dev/zero
    said 'pfyc: error: out of memory'
}

test_include_folders_in_order() {
    save site/a.pfy '[INCLUDE "x.pfy"] [INCLUDE "y.pfy"] [INCLUDE "z.pfy"]'
    save site/x.pfy beside
    save one/x.pfy wrong
    save one/y.pfy first
    save two/y.pfy wrong
    save two/z.pfy second
    save z.pfy wrong
    succeeds pfyc site/a.pfy -I one -Itwo/ --render - <<<'{}'
    printed 'beside first second'
}

run_tests "$@"
