/* Uses of macros as calls. Each use is written as a function that takes all that its caller gave,
 * and of those that come out the same, one is kept. So no call can reach code of other types. */
#include <string.h>

#include "tree/visit.h"
#include "write/emit/numbers.h"

enum {
    MOST_PARAMETERS = 100 /* C99 promises 127; constants beyond this stay in the function */
};

/* The text of a literal argument, as its place has it. */
struct label {
    struct slice text;
    const char *origin; /* the literal's own bytes, or NULL */
};

/* A struct is passed as the fields that the body reads, as it may be packed and have no address. */
struct field_read {
    const struct expr *path;
    const struct place *place;
    struct operand passed;
    struct field_read *next;
};

/* The function that is being written for one use. */
struct sharing {
    struct sharing *outer;
    struct buffer parameters;
    struct argument {
        const char *type, *value;
        bool is_constant;
    } * arguments;
    size_t argument_count;
    struct label *labels;
    size_t label_count, label_bytes;
    struct field_read *reads;
};

/* What all uses of one macro have in common. */
struct shared_macro {
    const char *name, *step;
    struct table pools; /* of members of the state, which no caller may have too */
    struct table functions, members;
};

static const char *add_parameter(struct emitter *emitter, struct argument argument)
{
    struct sharing *sharing = emitter->sharing;
    const char *name = C_TEXT(emitter, "argument_%zu", sharing->argument_count + 1);

    sharing->arguments =
        arena_extend(emitter->arena, sharing->arguments, sharing->argument_count, sizeof argument);
    sharing->arguments[sharing->argument_count++] = argument;
    buffer_format(&sharing->parameters, ", %s",
                  declaration_of(emitter->arena, argument.type, name));
    return name;
}

static const char *pass(struct emitter *emitter, const char *type, const char *value)
{
    return add_parameter(emitter, (struct argument){type, value, false});
}

const char *passed_constant(struct emitter *emitter, const char *type, const char *value)
{
    if (!emitter->sharing || emitter->sharing->argument_count >= MOST_PARAMETERS)
        return value;
    return add_parameter(emitter, (struct argument){type, value, true});
}

struct operand passed_number(struct emitter *emitter, const pfy_value *literal)
{
    const char *constant = C_TEXT(emitter, "%su", number_constant(emitter, literal));
    struct place *number = place_within(emitter->arena, range_of(0, UINT32_MAX));

    number->value = passed_constant(emitter, number->type_name, constant);
    return number->value == constant ? (struct operand){.literal = literal}
                                     : (struct operand){.place = number};
}

/* ---- Labels: one string holds them all, so that each costs a call no code ---- */

static bool has_room_for_labels(const struct sharing *sharing, size_t bytes)
{
    return sharing && sharing->label_bytes + bytes <= LONGEST_TEXT;
}

static void add_label(struct emitter *emitter, struct label label)
{
    struct sharing *sharing = emitter->sharing;

    sharing->labels =
        arena_extend(emitter->arena, sharing->labels, sharing->label_count, sizeof label);
    sharing->labels[sharing->label_count++] = label;
    sharing->label_bytes += label.text.len + 1;
}

bool emit_label(struct emitter *emitter, const pfy_value *literal, struct slice text)
{
    const struct sharing *sharing = emitter->sharing;
    const char *origin =
        literal->kind == PFY_KIND_STRING && text.len ? literal->as.string.data : NULL;
    size_t index = 0;

    if (!has_room_for_labels(sharing, text.len + 1) || (text.len && memchr(text.data, 0, text.len)))
        return false;
    while (index < sharing->label_count && !(origin && sharing->labels[index].origin == origin &&
                                             slice_equal(sharing->labels[index].text, text)))
        index++;
    if (index == sharing->label_count)
        add_label(emitter, (struct label){text, origin});
    emit_ordinary(emitter, C_TEXT(emitter, "pfy_write_label(out, labels_0, %zu)", index));
    emit_pause(emitter);
    return true;
}

/* A caller that is shared itself takes them among its own. */
static const char *labels_argument(struct emitter *emitter, const struct sharing *callee)
{
    struct buffer all = {.arena = emitter->arena};

    if (has_room_for_labels(emitter->sharing, callee->label_bytes)) {
        size_t first = emitter->sharing->label_count;
        for (size_t i = 0; i < callee->label_count; i++)
            add_label(emitter, (struct label){callee->labels[i].text, NULL});
        return C_TEXT(emitter, "pfy_label(labels_0, %zu)", first);
    }
    for (size_t i = 0; i < callee->label_count; i++) {
        buffer_add(&all, "", i > 0);
        buffer_add(&all, callee->labels[i].text.data, callee->labels[i].text.len);
    }
    return C_TEXT(emitter, "PFY_FLASH(%s)", c_string(emitter->arena, buffer_slice(&all)));
}

/* ---- Values, in forms that hide what uses need not differ in ---- */

static bool has_length(struct emitter *emitter, const struct place *text)
{
    const char *implied =
        text->array_size ? C_TEXT(emitter, "pfy_text_length(%s, %s)", text->value, text->array_size)
                         : C_TEXT(emitter, "pfy_strlen(%s)", text->value);

    return strcmp(text->length, implied) != 0;
}

static bool can_pass(struct emitter *emitter, struct operand operand)
{
    const struct place *place = operand.place;

    if (!place)
        return true;
    if (place->form || place->character || place->holds_text || (operand.loose && place->origin))
        return false;
    /* A function may take the object itself, which would have to be made anew. */
    if ((place->object || place->wrapper) && binding_has_calls(emitter->binding))
        return false;
    if (place->kind == PLACE_TEXT)
        return !place->array_size || !has_length(emitter, place);
    return is_wide(place) || (place->type_name && place->kind <= PLACE_ENUM && place->value);
}

/* A pulled render passes it again after each pause, when the data may have changed. */
static const char *pass_once(struct emitter *emitter, const char *type, const char *value)
{
    const char *name = pass(emitter, type, value);

    return emitter->code.pausable ? declare(&emitter->code, type, "given", name) : name;
}

static struct place *pass_text(struct emitter *emitter, const struct place *text)
{
    struct arena *arena = emitter->arena;
    struct place *passed = ARENA_NEW(arena, struct place);

    *passed = (struct place){PLACE_TEXT, .terminated = text->terminated, .writes = text->writes,
                             .is_fleeting = text->is_fleeting};
    passed->value =
        pass(emitter, "const char *", c_choice(arena, text->present, text->value, "\"\""));
    if (has_length(emitter, text)) {
        passed->length = pass(emitter, "size_t", c_choice(arena, text->present, text->length, "0"));
    } else if (text->array_size) {
        passed->array_size = passed->capacity =
            pass(emitter, "size_t", c_choice(arena, text->present, text->array_size, "1"));
        passed->length =
            C_TEXT(emitter, "pfy_text_length(%s, %s)", passed->value, passed->array_size);
    } else {
        passed->length = C_TEXT(emitter, "pfy_strlen(%s)", passed->value);
    }
    if (text->present)
        passed->present = pass(emitter, "bool", text->present);
    return passed;
}

static struct place *pass_number(struct emitter *emitter, const struct place *number,
                                 bool keeps_range)
{
    struct arena *arena = emitter->arena;
    const char *present = number->present;
    struct place *passed = place_present_if(arena, number, NULL);

    passed->own_name = NULL;
    passed->usual = NULL;
    passed->is_constant = false;
    if (is_wide(number)) {
        const char *bits =
            pass_once(emitter, "uint64_t",
                      c_choice(arena, present, bits_as(emitter, number, "uint64_t"), "0"));
        passed = integer_from(emitter, place_range(number), bits,
                              pass_once(emitter, "bool", c_and(arena, present, number->when)));
    } else {
        if (!keeps_range && (number->kind == PLACE_SIGNED || number->kind == PLACE_UNSIGNED)) {
            struct range own = place_range(number);
            struct range common =
                own.least.negative ? range_of(INT32_MIN, INT32_MAX) : range_of(0, UINT32_MAX);
            passed = range_is_within(own, common) ? place_within(arena, common) : passed;
        }
        const char *value = c_choice(arena, present, number->value, "0");
        passed->value = pass_once(emitter, passed->type_name,
                                  C_TEXT(emitter, "(%s)%s", passed->type_name, value));
        if (passed->size && !passed->bytes)
            passed->size = C_TEXT(emitter, "sizeof(%s)", passed->type_name);
    }
    passed->present = present ? pass_once(emitter, "bool", present) : NULL;
    return passed;
}

static const struct place *pass_place(struct emitter *emitter, const struct place *place,
                                      bool keeps_range)
{
    return place->kind == PLACE_TEXT ? pass_text(emitter, place)
                                     : pass_number(emitter, place, keeps_range);
}

struct read_search {
    struct emitter *emitter;
    const struct variable *record;
    struct field_read *reads;
    size_t count;
    bool can_pass;
};

static void find_reads(const struct visitor *visitor, struct expr *expr)
{
    struct read_search *search = visitor->user;
    struct emitter *emitter = search->emitter;

    if (expr->kind == EXPR_PATH && expr->path.variable == search->record) {
        struct field_read *read = ARENA_NEW(emitter->arena, struct field_read);

        *read =
            (struct field_read){expr, place_of_path(emitter, &expr->path), .next = search->reads};
        search->reads = read;
        search->can_pass &= read->place && ++search->count <= MOST_PARAMETERS / 4 &&
                            can_pass(emitter, (struct operand){.place = read->place});
    }
    visit_expr_children(visitor, expr);
}

static void pass_reads(struct emitter *emitter, struct field_read *reads)
{
    for (struct field_read *read = reads; read; read = read->next) {
        const struct field_read *same = reads;
        while (same->place != read->place && !(same->place->value && read->place->value &&
                                               same->place->kind == read->place->kind &&
                                               strcmp(same->place->value, read->place->value) == 0))
            same = same->next;
        read->passed.place =
            same == read ? pass_place(emitter, read->place, true) : same->passed.place;
    }
}

const struct operand *passed_field(const struct emitter *emitter, const struct expr *path)
{
    const struct field_read *read = emitter->sharing ? emitter->sharing->reads : NULL;

    while (read && read->path != path)
        read = read->next;
    return read ? &read->passed : NULL;
}

static void pass_variable(struct emitter *emitter, struct emitted_variable *variable)
{
    struct operand *operand = &variable->operand;

    variable->scope_function = NULL;
    if (!variable->is_read || (operand->place && operand->place->is_literal))
        return;
    if (operand->value)
        operand->value = pass(emitter, "const pfy_value *", operand->value);
    else if (operand->place && operand->place->kind != PLACE_RECORD)
        operand->place = pass_place(emitter, operand->place, variable->is_computed_with);
}

/* ---- Functions ---- */

static struct shared_macro *shared_macro_of(struct emitter *emitter, const struct macro *macro)
{
    struct arena *arena = emitter->arena;
    void **slot = table_slot(&emitter->macros, slice_of(macro->name));
    struct shared_macro *shared = *slot;

    if (!shared) {
        *slot = shared = ARENA_NEW(arena, struct shared_macro);
        shared->name = C_TEXT(emitter, "macro_%zu", emitter->macros.count);
        shared->pools.arena = shared->functions.arena = shared->members.arena = arena;
    }
    return shared;
}

const char *macro_member(struct emitter *emitter, const char *type, const char *hint)
{
    struct shared_macro *shared = emitter->function->macro;
    void **reference = table_slot(&shared->members, slice_of(hint));

    if (!*reference) {
        const char *name = C_TEXT(emitter, "%s_%s", shared->name, hint);
        buffer_format(&emitter->code.state_members, "    %s;\n",
                      declaration_of(emitter->arena, type, name));
        *reference = C_TEXT(emitter, "state->%s", name);
    }
    return *reference;
}

/* What the function's code must not depend on, while it is set aside. */
struct surroundings {
    struct code code;
    size_t statement_depth, loop_depth, inlined_operations[2];
    struct statement *statement;
    struct text_use **next_text;
    struct c_part **next_part;
};

static struct surroundings set_aside(struct emitter *emitter, const struct shared_macro *shared)
{
    struct code *code = &emitter->code;
    struct surroundings before = {*code,
                                  emitter->statement_depth,
                                  emitter->loop_depth,
                                  {emitter->inlined_operations[0], emitter->inlined_operations[1]},
                                  emitter->statement,
                                  emitter->next_text,
                                  emitter->next_part};

    code->live = NULL;
    code->pools = code->pausable ? shared->pools : (struct table){.arena = emitter->arena};
    if (!code->pausable)
        code->name_counts = (struct table){.arena = emitter->arena};
    emitter->statement_depth = emitter->loop_depth = 0;
    emitter->inlined_operations[0] = emitter->inlined_operations[1] = 0;
    emitter->statement = NULL;
    return before;
}

static void take_back(struct emitter *emitter, struct shared_macro *shared,
                      const struct surroundings *before)
{
    struct code *code = &emitter->code;

    if (code->pausable)
        shared->pools = code->pools;
    else
        code->name_counts = before->code.name_counts;
    code->live = before->code.live;
    code->pools = before->code.pools;
    emitter->statement_depth = before->statement_depth;
    emitter->loop_depth = before->loop_depth;
    memcpy(emitter->inlined_operations, before->inlined_operations,
           sizeof before->inlined_operations);
    emitter->statement = before->statement;
}

struct shared_function {
    const char *name;
    struct line *signature;
    const char *parameters;
};

/* Gives the name of the first function that had this code. A copy is dropped, and it has brought
 * no other function with it, as its code would else have a new name in it. */
static const char *keep_one(struct emitter *emitter, struct shared_macro *shared,
                            const struct surroundings *before, struct ended_function ended)
{
    struct buffer code = {.arena = emitter->arena};

    join_lines(&code, ended.signature);
    add_texts_of(*before->next_text, ended.function, &code);

    void **slot = table_slot(&shared->functions, buffer_slice(&code));
    struct shared_function *kept = *slot;
    const char *attribute = kept ? "PFY_NOINLINE " : "";
    if (kept) {
        *(emitter->next_text = before->next_text) = NULL;
        *(emitter->next_part = before->next_part) = NULL;
    } else {
        *slot = kept = ARENA_NEW(emitter->arena, struct shared_function);
        *kept = (struct shared_function){
            C_TEXT(emitter, "%s_macro_%zu", emitter->options->name, ++emitter->name_count),
            ended.signature, ended.signature->text};
    }
    kept->signature->text =
        C_TEXT(emitter, "%sstatic void %s%s", attribute, kept->name, kept->parameters);
    return kept->name;
}

static void begin_steps(struct emitter *emitter, struct draft *draft, struct shared_macro *shared)
{
    emitter->function->macro = shared;
    if (!emitter->code.pausable)
        return;
    if (!shared->step) {
        shared->step = macro_member(emitter, "unsigned", "step");
        buffer_format(&emitter->first_steps, "    %s = 0;\n", shared->step);
    }
    use_own_step(emitter, draft, shared->step);
}

static void emit_shared(struct emitter *emitter, const struct let *use, struct field_read *reads)
{
    struct shared_macro *shared = shared_macro_of(emitter, use->macro);
    struct sharing sharing = {
        .outer = emitter->sharing, .parameters = {.arena = emitter->arena}, .reads = reads};
    struct surroundings before = set_aside(emitter, shared);
    const struct node *body = use->body;
    struct buffer arguments = {.arena = emitter->arena};

    emitter->sharing = &sharing;
    struct draft *draft = begin_part(emitter);
    begin_steps(emitter, draft, shared);
    for (size_t i = 0; i < use->argument_count; i++, body = body->let.body)
        pass_variable(emitter, &emitter->variables[body->let.variable->id]);
    pass_reads(emitter, reads);
    emit_list(emitter, body);
    for (size_t i = 1; i <= sharing.argument_count; i++) {
        const char *name = C_TEXT(emitter, "argument_%zu", i);
        if (!lines_read(function_lines(draft), name))
            add_line(&emitter->code, "(void)%s;", name);
    }
    struct ended_function ended = end_shared_function(
        emitter, draft,
        C_TEXT(emitter, "%s%s", sharing.label_count ? ", const char *labels_0" : "",
               buffer_text(&sharing.parameters)));
    emitter->sharing = sharing.outer;
    take_back(emitter, shared, &before);

    const char *name = keep_one(emitter, shared, &before, ended);
    if (sharing.label_count)
        buffer_format(&arguments, ", %s", labels_argument(emitter, &sharing));
    for (size_t i = 0; i < sharing.argument_count; i++) {
        struct argument given = sharing.arguments[i];
        buffer_format(&arguments, ", %s",
                      given.is_constant ? passed_constant(emitter, given.type, given.value)
                                        : given.value);
    }
    call_part(emitter, C_TEXT(emitter, "%s(%s%s)", name, ended.arguments, buffer_text(&arguments)));
}

void emit_macro_use(struct emitter *emitter, const struct let *use)
{
    const struct node *body = use->body;
    struct read_search search = {.emitter = emitter, .count = use->argument_count};

    search.can_pass = !emitter->guard && use->argument_count <= MOST_PARAMETERS / 4;
    for (size_t i = 0; i < use->argument_count; i++, body = body->let.body) {
        struct emitted_variable *variable = &emitter->variables[body->let.variable->id];
        const struct expr *value = body->let.value;

        /* A field takes no room in the caller's state, as the function keeps it. */
        if (emitter->binding && emitter->code.pausable && value->kind == EXPR_PATH &&
            !value->operands)
            variable->operand = hold(emitter, emit_value(emitter, value));
        else
            emit_variable(emitter, &body->let);

        struct operand given = variable->operand;
        if (given.place && given.place->kind == PLACE_RECORD && !given.loose && !given.trusted) {
            search.record = body->let.variable;
            visit_list(&(struct visitor){visit_list, find_reads, &search},
                       &(struct node *){body->let.body});
        } else {
            search.can_pass &= !variable->is_read || can_pass(emitter, given);
        }
    }
    if (search.can_pass)
        emit_shared(emitter, use, search.reads);
    else
        emit_list(emitter, body);
}
