/* Numbers are written bare, and in 17>file one would name a file descriptor. */
#include "analyse/escape/flow.h"
#include "analyse/escape/shell.h"
#include "analyse/escape/word.h"
#include "tree/build.h"

/* The digits and line continuations that a text starts with. */
static size_t leading_digits(struct slice text)
{
    size_t at = 0;

    for (; at < text.len; at++) {
        if (text.data[at] == '\\' && at + 1 < text.len && text.data[at + 1] == '\n')
            at++;
        else if (!byte_is_digit(text.data[at]))
            break;
    }
    return at;
}

/* A space would spoil a path on which the descriptor is the template's own. */
static bool takes_space(const struct vertex *vertex)
{
    if (vertex->kind != VERTEX_TEXT)
        return false;

    struct slice text = vertex->node->text;
    size_t digits = leading_digits(text);
    if (digits == text.len || !byte_is_any(text.data[digits], "<>"))
        return false;
    for (const struct arrival *arrival = vertex->arrivals; arrival; arrival = arrival->next) {
        enum shell_digits before = shell_digits_at(arrival->position);
        if (before == DIGITS_OWN ||
            (digits && before == DIGITS_NONE && shell_may_write_digits(arrival->position)))
            return false;
    }
    return true;
}

static void add_space(struct arena *arena, struct slice *text)
{
    struct buffer spaced = {.arena = arena};
    size_t digits = leading_digits(*text);

    buffer_add(&spaced, text->data, digits);
    buffer_add_char(&spaced, ' ');
    buffer_add(&spaced, text->data + digits, text->len - digits);
    *text = buffer_slice(&spaced);
}

static bool starts_or_continues_digits(const struct vertex *tag)
{
    for (const struct arrival *arrival = tag->arrivals; arrival; arrival = arrival->next) {
        if (shell_may_write_digits(arrival->position))
            return true;
    }
    return false;
}

/* Empty quotes after each tag that leads here make its number a word, and change no other. */
static void quote_tags_before(struct arena *arena, struct vertex *redirection,
                              struct vertex **stack)
{
    size_t depth = 0;

    stack[depth++] = redirection;
    while (depth) {
        for (const struct edge *edge = stack[--depth]->in; edge; edge = edge->next_in) {
            struct vertex *from = edge->from;
            if (from->marks)
                continue;
            from->marks = true;
            if (from->kind == VERTEX_TAG && !results_are_raw(&from->results) &&
                starts_or_continues_digits(from)) {
                struct node *quotes = node_text(arena, from->node->span, slice_of("''"));
                quotes->next = from->node->next;
                from->node->next = quotes;
            } else if (from->kind != VERTEX_TEXT ||
                       leading_digits(from->node->text) == from->node->text.len) {
                stack[depth++] = from;
            }
        }
    }
}

void shell_part_numbers(struct compilation *compilation, struct node **body)
{
    struct arena *arena = compilation->arena;
    struct vertex *start = flow_solve(arena, &shell_rules, body);
    size_t count = 1;

    for (const struct vertex *vertex = start; vertex; vertex = vertex->next)
        count++;

    struct vertex **stack = arena_alloc(arena, count * sizeof(struct vertex *));
    for (struct vertex *vertex = start; vertex; vertex = vertex->next) {
        if (vertex->fault != &shell_redirects_number)
            continue;
        if (takes_space(vertex))
            add_space(arena, &vertex->node->text);
        else
            quote_tags_before(arena, vertex, stack);
    }
}
