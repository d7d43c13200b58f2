/* Follows a header's directives.
 *
 * Where only the C compiler can decide an #if, every branch is read, and its tokens carry a guard
 * that says when they count. */
#include <string.h>

#include "c_types/header/token.h"
#include "read/decode/decode.h"

enum {
    WORK_PER_BYTE = 4,
    MOST_UNFOUND = 200
};

struct c_file {
    const struct source *source; /* NULL if it could not be read */
    bool is_open, only_once;
};

/* An #if that has not met its #endif. */
struct conditional {
    struct conditional *outer;
    const struct c_guard *outer_guard, *last_undecided;
    bool was_skipping, tests_for_cxx;
    bool settled;      /* an earlier branch is certain to be taken, if none before it is */
    bool likely_taken; /* an earlier branch is likely to be */
    size_t branch_start;
    ptrdiff_t brackets_at_start;
};

/* The state of one pass through one file. */
struct pass {
    struct c_reader *reader;
    struct c_file *file;
    unsigned depth;
    struct c_lexer lexer;
    struct c_token next;
    struct c_tokens line, text;
    struct conditional *conditional;
    const struct c_guard *guard;
    bool skipping, at_start;
};

static void read_file(struct c_reader *reader, struct c_file *file, const struct c_guard *guard,
                      unsigned depth);

/* Moves the text since the last directive to the reader's tokens. */
static void flush_text(struct pass *pass)
{
    struct c_reader *reader = pass->reader;
    size_t start = reader->tokens.count;

    reader->guard = pass->guard;
    macros_expand(reader, tokens_range(&pass->text), &reader->tokens);
    pass->text.count = 0;
    for (size_t i = start; i < reader->tokens.count; i++) {
        struct c_token *token = &reader->tokens.items[i];
        token->guard = pass->guard;
        reader->open_brackets += token->kind == '(' || token->kind == '{';
        reader->open_brackets -= token->kind == ')' || token->kind == '}';
    }
}

static const char *line_text(struct arena *arena, struct c_range line)
{
    struct buffer text = {.arena = arena};

    for (const struct c_token *at = line.at; at < line.end; at++) {
        struct slice spelling = span_text(at->span);
        if (at > line.at && at->follows_space)
            buffer_add_char(&text, ' ');
        buffer_add(&text, spelling.data, spelling.len);
    }
    return buffer_text(&text);
}

/* ---- Conditionals ---- */

/* `test` is NULL for an #else. */
static void begin_branch(struct pass *pass, struct c_number truth, const char *test)
{
    struct conditional *conditional = pass->conditional;

    pass->guard = conditional->outer_guard;
    pass->skipping = conditional->settled || (truth.known && !truth.value);
    conditional->branch_start = pass->reader->tokens.count;
    conditional->brackets_at_start = pass->reader->open_brackets;
    if (pass->skipping)
        return;

    if (!truth.known || conditional->last_undecided) {
        struct c_guard *guard = ARENA_NEW(pass->reader->arena, struct c_guard);
        const struct c_guard *unlikely = !truth.value || conditional->likely_taken ? guard : NULL;
        if (guard_is_unlikely(pass->guard))
            unlikely = pass->guard->unlikely;
        *guard = (struct c_guard){pass->guard, conditional->last_undecided,
                                  truth.known ? NULL : test, unlikely};
        pass->guard = conditional->last_undecided = guard;
    }
    conditional->settled = truth.known;
    conditional->likely_taken = conditional->likely_taken || truth.value;
}

/* Branches that each hold a piece of one declaration make no sense in a row, so only the likely
 * one of those is kept. */
static void end_branch(struct pass *pass, bool another_follows)
{
    const struct conditional *conditional = pass->conditional;
    struct c_reader *reader = pass->reader;

    if (pass->guard == conditional->outer_guard || !guard_is_unlikely(pass->guard) ||
        reader->tokens.count == conditional->branch_start)
        return;

    int last = reader->tokens.items[reader->tokens.count - 1].kind;
    bool has_rival = another_follows || pass->guard->earlier;
    bool is_piece = last != ';' && last != ',' && last != '}';
    bool is_fallback = !pass->guard->test && guard_is_unlikely(pass->guard->earlier) &&
                       guard_is_unlikely(conditional->outer_guard);
    bool balanced = reader->open_brackets == conditional->brackets_at_start;
    if (!is_fallback && (!balanced || (has_rival && is_piece))) {
        reader->tokens.count = conditional->branch_start;
        reader->open_brackets = conditional->brackets_at_start;
    }
}

/* The macro that a line such as "#ifndef X" or "#if !defined(X)" wants undefined, or NULL. */
static struct c_symbol *wanted_undefined(const char *directive, struct c_range line)
{
    ptrdiff_t count = line.end - line.at;

    if (strcmp(directive, "ifndef") == 0)
        return count ? line.at->symbol : NULL;
    if ((count == 3 || count == 5) && line.at->kind == '!' && token_is_word(line.at + 1, "defined"))
        return line.at[count == 3 ? 2 : 3].symbol;
    return NULL;
}

/* Whether the next line defines `symbol` as a mere mark, rather than as a default value. */
static bool marks_next(const struct pass *pass, const struct c_symbol *symbol)
{
    struct c_lexer ahead = pass->lexer;

    if (pass->next.kind != '#')
        return false;

    struct c_token directive = c_lexer_next(&ahead);
    if (!token_is_word(&directive, "define") || c_lexer_next(&ahead).symbol != symbol)
        return false;

    struct c_token after = c_lexer_next(&ahead);
    if (after.starts_line)
        return true;

    /* "#define X 1" marks a file too, unless the #if ends straight after it. */
    struct c_token hash = c_lexer_next(&ahead);
    directive = c_lexer_next(&ahead);
    return pass->at_start && slice_equal(span_text(after.span), slice_of("1")) &&
           hash.starts_line && !token_is_word(&directive, "endif");
}

static void begin_tested_branch(struct pass *pass, const char *directive, struct c_range line)
{
    struct arena *arena = pass->reader->arena;

    if (pass->conditional->settled) {
        begin_branch(pass, (struct c_number){0, true}, NULL);
    } else if (strcmp(directive, "if") == 0) {
        pass->reader->guard = pass->conditional->outer_guard;
        begin_branch(pass, condition_evaluate(pass->reader, line), line_text(arena, line));
    } else {
        const struct c_symbol *symbol = line.at < line.end ? line.at->symbol : NULL;
        struct c_number truth = condition_defined(symbol);
        bool negated = strcmp(directive, "ifndef") == 0;
        truth.value = truth.value != negated;
        begin_branch(
            pass, truth,
            arena_format(arena, "%sdefined(%s)", negated ? "!" : "", symbol ? symbol->name : ""));
    }
}

static void begin_conditional(struct pass *pass, const char *directive, struct c_range line)
{
    struct conditional *conditional = ARENA_NEW(pass->reader->arena, struct conditional);

    *conditional = (struct conditional){.outer = pass->conditional,
                                        .outer_guard = pass->guard,
                                        .was_skipping = pass->skipping,
                                        .settled = pass->skipping};
    conditional->tests_for_cxx =
        pass->skipping && pass->conditional && pass->conditional->tests_for_cxx;
    for (const struct c_token *at = line.at; at < line.end; at++)
        conditional->tests_for_cxx |= token_is_word(at, "__cplusplus");
    pass->conditional = conditional;

    const struct c_symbol *mark = pass->skipping ? NULL : wanted_undefined(directive, line);
    if (mark && !mark->macro && marks_next(pass, mark)) {
        pass->file->only_once = pass->file->only_once || pass->at_start;
        begin_branch(pass, (struct c_number){1, true}, NULL);
    } else {
        begin_tested_branch(pass, directive, line);
    }
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static void continue_conditional(struct pass *pass, const char *directive, struct c_range line)
{
    bool ends = strcmp(directive, "endif") == 0;

    end_branch(pass, !ends);
    if (ends) {
        pass->guard = pass->conditional->outer_guard;
        pass->skipping = pass->conditional->was_skipping;
        pass->conditional = pass->conditional->outer;
    } else if (starts_with(directive, "elif")) {
        begin_tested_branch(pass, directive + strlen("el"), line);
    } else {
        begin_branch(pass, (struct c_number){1, true}, NULL);
    }
}

/* ---- Includes ---- */

static struct c_file *file_at(struct c_reader *reader, const char *path, bool *is_new)
{
    void **slot = table_slot(&reader->files, slice_of(file_identity(reader->arena, path)));

    *is_new = !*slot;
    if (*is_new)
        *slot = ARENA_NEW(reader->arena, struct c_file);
    return *slot;
}

static const char *find_in_include_dirs(struct compilation *compilation, const char *name)
{
    const struct names *dirs = &compilation->options->include_dirs;
    const char *found = NULL;

    for (size_t i = 0; i < dirs->count && !found; i++) {
        const char *path = arena_format(compilation->arena, "%s/%s", dirs->items[i], name);
        found = find_file(compilation, path, NULL);
    }
    return found;
}

static void keep_unfound(struct c_reader *reader, struct c_unfound unfound)
{
    static const char standard[] =
        " assert.h ctype.h errno.h float.h inttypes.h limits.h math.h stdalign.h stdarg.h"
        " stdatomic.h stdbool.h stddef.h stdint.h stdio.h stdlib.h string.h time.h"
        " array cstddef cstdint cstdio cstdlib cstring memory optional span string string_view "
        "vector ";
    struct c_header *header = reader->header;

    if (header->unfound_count == MOST_UNFOUND ||
        strstr(standard, arena_format(reader->arena, " %s ", unfound.name)))
        return;
    for (size_t i = 0; i < header->unfound_count; i++) {
        if (strcmp(header->unfound[i].name, unfound.name) == 0)
            return;
    }
    header->unfound =
        arena_extend(reader->arena, header->unfound, header->unfound_count, sizeof unfound);
    header->unfound[header->unfound_count++] = unfound;
}

static const char *find_include(struct pass *pass, struct c_range line)
{
    struct c_reader *reader = pass->reader;
    struct c_tokens expanded = {0};

    if (line.at->symbol) {
        macros_expand(reader, line, &expanded);
        line = tokens_range(&expanded);
    }

    const char *text = line_text(reader->arena, line);
    bool quoted = text[0] == '"';
    if (!quoted && text[0] != '<')
        return NULL;

    const char *name = arena_copy(reader->arena, text + 1, strcspn(text + 1, "\">"));
    if (!name[0] || strcmp(name, "pfy.h") == 0)
        return NULL;
    if (strstr(" Arduino.h WString.h IPAddress.h WiFi.h ESP8266WiFi.h Ethernet.h ",
               arena_format(reader->arena, " %s ", name)))
        reader->includes_arduino = true;

    const char *path = quoted ? find_file(reader->compilation, name, pass->file->source)
                              : find_in_include_dirs(reader->compilation, name);
    if (!path)
        keep_unfound(reader, (struct c_unfound){name, pass->file->source, quoted});
    return path;
}

static const struct source *load_once(struct c_reader *reader, const char *path, struct span span)
{
    void **slot = table_slot(reader->sources, slice_of(file_identity(reader->arena, path)));

    if (!*slot)
        *slot = (void *)load_source(reader->compilation, path, INPUT_HEADER, span);
    return *slot;
}

static void include(struct pass *pass, struct c_range line)
{
    struct c_reader *reader = pass->reader;
    const char *path = find_include(pass, line);
    bool is_new = false;

    if (!path)
        return;
    if (pass->depth >= MAX_C_NESTING) {
        report_error(reader->compilation->diagnostics, line.at->span, NULL,
                     "headers include each other more than %d deep", MAX_C_NESTING);
        reader->gave_up = true;
        return;
    }

    struct c_file *file = file_at(reader, path, &is_new);
    if (is_new)
        file->source = load_once(reader, path, line.at->span);
    if (!file->source || file->is_open || file->only_once)
        return;
    if (is_new)
        reader->work_left += WORK_PER_BYTE * file->source->len;
    if (reader_spend(reader, file->source->len / 8 + 1, line.at->span))
        read_file(reader, file, pass->guard, pass->depth + 1);
}

/* ---- Lines ---- */

static void undefine(const struct pass *pass, struct c_symbol *symbol)
{
    if (!symbol)
        return;
    if (!guard_is_unlikely(pass->guard)) {
        symbol->macro = NULL;
        symbol->is_undefined = !pass->guard;
    } else if (symbol->macro && !symbol->macro->guard) {
        /* It probably stays, but that is no longer certain. */
        static const struct c_guard probably = {0};
        symbol->macro->guard = &probably;
    }
}

static void follow_directive(struct pass *pass, const char *directive, struct c_range line)
{
    if (starts_with(directive, "if")) {
        begin_conditional(pass, directive, line);
    } else if (starts_with(directive, "el") || strcmp(directive, "endif") == 0) {
        if (pass->conditional)
            continue_conditional(pass, directive, line);
    } else if (pass->skipping || line.at == line.end) {
        return;
    } else if (strcmp(directive, "define") == 0) {
        macro_define(pass->reader, line, pass->guard);
    } else if (strcmp(directive, "undef") == 0) {
        undefine(pass, line.at->symbol);
    } else if (strcmp(directive, "include") == 0) {
        include(pass, line);
    } else if (strcmp(directive, "pragma") == 0 && token_is_word(line.at, "once")) {
        pass->file->only_once = true;
    }
}

static void read_directive(struct pass *pass)
{
    pass->line.count = 0;
    pass->next = c_lexer_next(&pass->lexer);
    while (pass->next.kind != TOKEN_END && !pass->next.starts_line) {
        tokens_add(pass->reader, &pass->line, pass->next);
        pass->next = c_lexer_next(&pass->lexer);
    }

    struct c_range line = tokens_range(&pass->line);
    if (line.at < line.end && line.at->symbol)
        follow_directive(pass, line.at->symbol->name, (struct c_range){line.at + 1, line.end});
}

static void read_file(struct c_reader *reader, struct c_file *file, const struct c_guard *guard,
                      unsigned depth)
{
    struct pass pass = {
        reader, file, depth, c_lexer_start(reader, file->source), .guard = guard, .at_start = true};

    file->is_open = true;
    pass.next = c_lexer_next(&pass.lexer);
    for (; pass.next.kind != TOKEN_END && !reader->gave_up; pass.at_start = false) {
        if (pass.next.kind == '#' && pass.next.starts_line) {
            flush_text(&pass);
            read_directive(&pass);
            continue;
        }
        if (!pass.skipping)
            tokens_add(reader, &pass.text, pass.next);
        else if (pass.conditional->tests_for_cxx && pass.next.symbol && !reader->header->is_cxx)
            names_add(reader->arena, &reader->header->cxx_words, pass.next.symbol->name);
        pass.next = c_lexer_next(&pass.lexer);
    }
    flush_text(&pass);
    file->is_open = false;
}

void preprocess(struct c_reader *reader, const struct source *source)
{
    bool is_new = false;
    struct c_file prelude = {0};
    struct c_file *file = reader->in_prelude ? &prelude : file_at(reader, source->path, &is_new);

    if (file->source)
        return;
    file->source = source;
    reader->work_left += WORK_PER_BYTE * source->len;
    read_file(reader, file, NULL, 0);
}
