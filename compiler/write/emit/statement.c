/* Lists of statements, branches, and what surrounds each statement. */
#include <string.h>

#include "tree/build.h"
#include "write/emit/numbers.h"

enum {
    MOST_NESTED_BRANCHES = 8,
    BRANCHES_IN_A_PART = 64,
    MOST_PARTS_FOR_BRANCHES = 64
};

/* `else if` where a condition needs no statements before it, and a nested `if` where it does. */
static void emit_nested_branches(struct emitter *emitter, const struct branch *branch)
{
    struct code *code = &emitter->code;
    size_t open_blocks = 0;

    for (; branch; branch = branch->next) {
        struct line *joint = open_blocks ? code->last : NULL;
        const char *condition =
            branch->condition ? emit_condition(emitter, branch->condition) : NULL;
        if (c_is_true(condition)) {
            emit_list(emitter, branch->body);
            break;
        }
        if (c_is_false(condition))
            continue;
        if (joint && joint->text && strcmp(joint->text, "} else {") == 0 && !lines_follow(joint)) {
            joint->text = C_TEXT(emitter, "} else if (%s) {", condition);
        } else {
            open_if(code, condition);
            open_blocks++;
        }
        emit_list(emitter, branch->body);
        if (branch->next)
            open_else(code);
    }
    while (open_blocks--)
        close_block(code, "}");
}

/* A long chain stays flat, and a very long one goes on in another function. */
static void emit_flat_branches(struct emitter *emitter, struct branch *branch, size_t count)
{
    struct code *code = &emitter->code;
    size_t share = count / MOST_PARTS_FOR_BRANCHES;
    size_t room = share > BRANCHES_IN_A_PART ? share : BRANCHES_IN_A_PART;

    if (emitter->function->level > MOST_PARTS_FOR_BRANCHES || emitter->sharing)
        room = count;
    open_block(code, "do");
    for (; branch && branch->condition && room; branch = branch->next, room--) {
        emitter->function->operations++;
        open_if(code, emit_condition(emitter, branch->condition));
        emit_list(emitter, branch->body);
        add_line(code, "break;");
        close_block(code, "}");
    }
    if (branch && branch->condition) {
        struct node *rest = node_new(emitter->arena, NODE_IF, branch->condition->span);
        rest->branches = branch;
        emit_part(emitter, rest);
    } else if (branch) {
        emit_list(emitter, branch->body);
    }
    close_block(code, "} while (0);");
}

static void emit_branches(struct emitter *emitter, struct branch *branches)
{
    size_t count = 1;

    for (const struct branch *branch = branches->next; branch; branch = branch->next)
        count++;
    emitter->function->operations++;
    if (count <= MOST_NESTED_BRANCHES)
        emit_nested_branches(emitter, branches);
    else
        emit_flat_branches(emitter, branches, count);
}

void emit_variable(struct emitter *emitter, const struct let *let)
{
    struct operand operand = hold(emitter, emit_value(emitter, let->value));
    const struct place *place = operand.place;

    /* A type that the template does not name may be unknown where a pulled state is declared. */
    if (place && let->variable->name && !place->form && !place->wrapper &&
        !(operand.loose && place->origin) &&
        (place->kind <= PLACE_DOUBLE || place->kind == PLACE_ENUM))
        operand.place = keep_number(emitter, place);
    emitter->variables[let->variable->id].operand = operand;
    begin_scope(emitter, let->variable);
}

static void emit_let(struct emitter *emitter, const struct let *let)
{
    emit_variable(emitter, let);
    emit_list(emitter, let->body);
}

/* The condition under which all macros in an expression's arithmetic have their usual places. */
static const char *usual_when(struct emitter *emitter, const struct expr *expr, bool is_operand)
{
    const char *when = NULL;

    if (is_operand && expr->kind == EXPR_PATH && expr->path.step_count == 1 &&
        expr->path.steps->kind == STEP_CONSTANT) {
        const struct place *place = place_constant(emitter->binding, expr->path.steps->key);
        return place->usual ? place->when : NULL;
    }
    for (const struct expr *operand = expr->kind == EXPR_CALL ? expr->call->args : expr->operands;
         operand; operand = operand->next) {
        const char *own = usual_when(emitter, operand, is_operand || expr->kind == EXPR_ARITHMETIC);
        if (operand->kind == EXPR_BLOCK)
            return NULL;
        if (own)
            when = when ? C_TEXT(emitter, "%s && %s", when, own) : own;
    }
    return when;
}

/* A macro that a build can change may need 64 bits. The C compiler keeps one of two branches. */
static void emit_print_for_any_build(struct emitter *emitter, const struct print *print)
{
    const char *when = emitter->takes_usual ? NULL : usual_when(emitter, print->value, false);

    if (when) {
        open_if(&emitter->code, when);
        emitter->takes_usual = true;
        emit_print(emitter, print);
        emitter->takes_usual = false;
        open_else(&emitter->code);
    }
    emit_print(emitter, print);
    if (when)
        close_block(&emitter->code, "}");
}

static void emit_tag(struct emitter *emitter, const struct node *node)
{
    if (node->kind == NODE_PRINT)
        emit_print_for_any_build(emitter, &node->print);
    else if (node->kind == NODE_IF)
        emit_branches(emitter, node->branches);
    else if (node->kind == NODE_FOR)
        emit_loop(emitter, node->loop);
    else if (node->kind == NODE_LET && node->let.macro)
        emit_macro_use(emitter, &node->let);
    else if (node->kind == NODE_LET)
        emit_let(emitter, &node->let);
}

/* A mark is named for its depth, as the need for it shows only after the variables inside it have
 * been given their names. Returns true if it is a local variable. */
static bool keep_scratch(struct emitter *emitter, struct line *start)
{
    struct code *code = &emitter->code;
    size_t depth = emitter->statement_depth;
    const char *mark = C_TEXT(emitter, code->pausable ? "state->marks[%zu]" : "mark_%zu", depth);

    if (code->pausable && emitter->sharing)
        mark = macro_member(emitter, "char *", C_TEXT(emitter, "mark_%zu", depth));
    else if (code->pausable && depth >= emitter->mark_count)
        emitter->mark_count = depth + 1;
    start->text =
        C_TEXT(emitter, "%s%s = pfy_scratch_mark(out);", code->pausable ? "" : "char *", mark);
    add_line(code, "pfy_scratch_release(out, %s);", mark);
    emitter->needs_scratch = true;
    return !code->pausable;
}

static bool same_span(struct span left, struct span right)
{
    return left.source == right.source && left.start == right.start;
}

static void emit_wrapped(struct emitter *emitter, const struct node *node)
{
    struct code *code = &emitter->code;
    struct statement statement = {.span = node->span};
    struct statement *outer = emitter->statement;
    struct line *label = add_placeholder(code);
    struct line *brace = add_placeholder(code);
    struct line *mark = add_placeholder(code);

    emitter->statement = &statement;
    emitter->statement_depth++;
    enter_block(code);
    statement.start = mark;
    statement.depth = code->depth;
    emit_tag(emitter, node);
    emitter->statement_depth--;
    emitter->statement = outer;

    bool has_mark = statement.keeps_scratch && keep_scratch(emitter, mark);
    if (has_mark || block_has_locals(code))
        brace->text = "{";
    close_block(code, brace->text ? "}" : NULL);

    /* A tag that became several statements is named once. */
    if (outer && same_span(outer->span, node->span))
        outer->can_fail |= statement.can_fail;
    else if (statement.can_fail)
        label->text = C_TEXT(emitter, "pfy_site(out, %s);", site_constant(emitter, node->span));
    else if (lines_follow(label))
        label->text = c_comment(emitter->arena, site_of(emitter, node->span));
}

void emit_statement(struct emitter *emitter, const struct node *node)
{
    if (node->kind == NODE_TEXT && !emitter->sharing && emit_shared_text(emitter, &node->text))
        return;
    if (node->kind == NODE_TEXT)
        emit_text_from(emitter, node->text, node->span);
    else if (node->kind == NODE_PASS)
        emit_pass(emitter, node->passed);
    else if (node->kind == NODE_FAIL)
        add_line(&emitter->code, "pfy_fail_at(out, PFY_ERR_MISSING, %s);",
                 site_constant(emitter, node->span));
    else
        emit_wrapped(emitter, node);
}

void emit_list(struct emitter *emitter, const struct node *list)
{
    while (list) {
        bool is_one_call = !list->next && (list->kind == NODE_TEXT || list->kind == NODE_FAIL ||
                                           list->kind == NODE_PASS);
        if (function_is_full(emitter) && !is_one_call) {
            list = emit_part(emitter, list);
        } else {
            emit_statement(emitter, list);
            list = list->next;
        }
    }
}
