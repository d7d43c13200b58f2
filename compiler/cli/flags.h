/* Every flag of the command, once, for the parser, for --help and for bash's completion. */
#ifndef PFYC_CLI_FLAGS_H
#define PFYC_CLI_FLAGS_H

/* X(constant, long name, letter or 0, name of its value or "", description). A value that may be
 * left out is written "[=VALUE]". */
#define OUTPUT_FLAGS(X)                                                                          \
    X(OUTPUT, "output", 'o', "FILE", "write C to FILE, and its header beside it")                \
    X(OUTPUT_HEADER, "output-header", 0, "FILE", "write the header to FILE instead")             \
    X(NAME, "name", 0, "NAME", "generate NAME_render (default: from the file name)")             \
    X(PULL, "pull", 0, "", "also generate NAME_state, NAME_start and NAME_read")                 \
    X(COMPRESS, "compress", 0, "[=shared]", "pack the text, or leave it for --pack to share")    \
    X(PACK, "pack", 0, "", "pack the shared text of generated sources into one")                 \
    X(DEPFILE, "depfile", 0, "FILE", "write a Make rule that names every file read")             \
    X(EMIT_RUNTIME, "emit-runtime", 0, "DIR", "write the runtime's sources and headers to DIR")  \
    X(SINGLE_FILE, "single-file", 0, "", "write that runtime as pfy.c and a few headers")        \
    X(EMIT_ARDUINO, "emit-arduino", 0, "DIR", "write an Arduino library with an example to DIR") \
    X(RENDER, "render", 0, "DATA", "print the template, filled from a JSON file")                \
    X(SAMPLE, "sample", 0, "", "print JSON with a value for all that the template reads")        \
    X(SERVE, "serve", 0, "[=PORT]", "show the page in a browser, and follow each save")          \
    X(CHECK, "check", 0, "", "report faults, and write nothing")                                 \
    X(LIST_KEYS, "list-keys", 0, "", "print the data paths that the template reads")

#define TEMPLATE_FLAGS(X)                                                                         \
    X(DIALECT, "dialect", 0, "NAME", "personify, templesser, humanized or braces")                \
    X(ESCAPE, "escape", 0, "FORMAT",                                                              \
      "html, xhtml, js, css, xml, json, yaml, url, csv,\nshell, prometheus, header, c or none")   \
    X(RAW, "raw", 0, "KEY", "print this key unescaped; may repeat")                               \
    X(SEPARATOR, "separator", 0, "CHARACTER", "what parts the fields of CSV, such as ';' or tab") \
    X(BOM, "bom", 0, "", "start the output with a byte-order mark")                               \
    X(MISSING, "missing", 0, "RULE", "what a tag without a value does: keep, empty, error")       \
    X(AND, "and", 0, "SIDE", "which operand A && B gives: right or left")                         \
    X(TRIM_BLOCKS, "trim-blocks", 0, "", "drop lines that hold only a block tag or comment")      \
    X(DELIMITERS, "delimiters", 0, "'OPEN CLOSE'", "use these instead of brackets or braces")     \
    X(LOCALE, "locale", 0, "NAME", "plurals, numbers, lists and dates (default: en)")             \
    X(ENCODING, "encoding", 0, "NAME", "an iconv name, or bytes (default: Unicode)")              \
    X(INCLUDE_DIR, "include-dir", 'I', "DIR", "look in DIR for included templates and headers")

#define STRUCT_FLAGS(X)                                                                          \
    X(STRUCT, "struct", 0, "NAME", "read this struct instead of a pfy_context")                  \
    X(HEADER, "header", 0, "FILE", "a C header that declares it; may repeat")                    \
    X(COUNT, "count", 0, "[STRUCT.]LIST=COUNT", "name the field that counts a list; may repeat") \
    X(FIELD, "field", 0, "[STRUCT.]NAME=KIND",                                                   \
      "text, list, hex, mac, ip, linked, terminated, optional, hidden or call")                  \
    X(EXPLAIN, "explain", 0, "", "print how each field that is used is read, and why")

#define GENERAL_FLAGS(X)                                             \
    X(WERROR, "werror", 0, "", "treat warnings as errors")           \
    X(STRICT, "strict", 0, "", "treat warnings and notes as errors") \
    X(HELP, "help", 'h', "", "print this text")                      \
    X(VERSION, "version", 0, "", "print the version")

#define FLAGS(X) OUTPUT_FLAGS(X) TEMPLATE_FLAGS(X) STRUCT_FLAGS(X) GENERAL_FLAGS(X)

/* The words that a flag takes, in the order of their enum. cmake/Completion.cmake finds each list
 * by the flag's constant. */
#define MISSING_WORDS "keep", "empty", "error"
#define AND_WORDS "right", "left"

#endif
