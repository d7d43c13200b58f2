# Takes the examples out of a Markdown page; examples.sh says what they look like. With
# want=templates it prints conformance cases, and with want=commands a shell script.

function json_string(text,    i, byte, result) {
    for (i = 1; i <= length(text); i++) {
        byte = substr(text, i, 1)
        result = result (byte in escapes ? escapes[byte] : byte)
    }
    return "\"" result "\""
}

# The words after the first, split and unquoted as a shell would.
function json_flags(line,    i, byte, quote, word, result) {
    sub(/^[^ ]*/, "", line)
    for (i = 1; i <= length(line) + 1; i++) {
        byte = substr(line " ", i, 1)
        if (byte == quote || (quote == "" && (byte == "'" || byte == "\""))) {
            quote = quote == "" ? byte : ""
        } else if (byte != " " || quote != "") {
            word = word byte
        } else if (word != "") {
            if (word !~ /^file=/)
                result = result (result == "" ? "" : ",") json_string(word)
            word = ""
        }
    }
    return "[" result "]"
}

function without_last_newline(text) {
    return substr(text, 1, length(text) - 1)
}

# Whether the block after block n is of this kind.
function followed_by(n, wanted) {
    return kind[n + 1] == wanted
}

function file_name(n) {
    return match(info[n], / file=[^ ]+/) ? substr(info[n], RSTART + 6, RLENGTH - 6) : ""
}

function print_case(n,    last, data) {
    last = followed_by(n, "json") ? n + 1 : n
    data = last > n ? body[last] : "{}"
    gsub(/\n/, " ", data)
    if (!followed_by(last, "output"))
        return
    printf "{\"name\": %s, \"dialect\": \"%s\", \"flags\": %s, \"files\": {%s}, ",
        json_string(FILENAME ":" start[n]), kind[n] == "pfy" ? "personify" : kind[n],
        json_flags(info[n]), files
    printf "\"template\": %s, \"data\": %s, \"output\": %s}\n",
        json_string(without_last_newline(body[n])), data,
        json_string(without_last_newline(body[last + 1]))
}

function print_step(step, text) {
    printf "%s <<'END_OF_BLOCK'\n%sEND_OF_BLOCK\n", step, text
}

BEGIN {
    escapes["\""] = "\\\""
    escapes["\\"] = "\\\\"
    escapes["\n"] = "\\n"
    escapes["\t"] = "\\t"
}

fence != "" && $0 ~ "^ *" fence "$" { fence = ""; next }
fence != "" { body[count] = body[count] substr($0, indent + 1) "\n"; next }
match($0, /^ *```+/) {
    indent = index($0, "`") - 1
    fence = substr($0, indent + 1, RLENGTH - indent)
    info[++count] = substr($0, RLENGTH + 1)
    kind[count] = info[count]
    sub(/ .*/, "", kind[count])
    start[count] = NR
}

END {
    for (n = 1; n <= count; n++) {
        name = file_name(n)
        if (want == "templates" && kind[n] ~ /^(pfy|templesser|humanized|braces)$/)
            print_case(n)
        if (want == "templates" && name != "")
            files = files (files == "" ? "" : ",") json_string(name) ":" json_string(body[n])
        if (want == "commands" && name != "")
            print_step("save_block " name, body[n])
        if (want == "commands" && info[n] == "sh run") {
            print_step("run_block " start[n], body[n])
            if (followed_by(n, "output"))
                print_step("check_output " start[n], body[n + 1])
        }
    }
}
