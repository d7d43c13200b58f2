/* Works out what sort of value a macro stands for. The value itself is left to the C compiler. */
#include <string.h>

#include "c_types/header/cxx.h"

/* Integers from headers that pfyc seldom reads. */
static const char library_integers[] =
    " BIT _BV UINT8_C UINT16_C UINT32_C INT8_C INT16_C INT32_C UINT8_MAX UINT16_MAX UINT32_MAX"
    " INT8_MAX INT16_MAX INT32_MAX INT_MAX UINT_MAX CHAR_BIT ";

/* What the tokens of an expression hold. */
struct survey {
    struct c_reader *reader;
    struct c_tokens arithmetic; /* all but the casts */
    const char *problem;
    bool has_text, has_float, has_double, has_unknown, has_variable, has_operator;
    bool has_cast, has_signed_cast, has_integer_cast, has_unsigned, has_wide_unsigned;
    bool has_shift, has_test, has_choice, has_library_integer, has_negation, is_unsure;
};

static const struct c_declared *declared_among(const struct c_declared *all, size_t count,
                                               const char *name)
{
    for (size_t i = 0; i < count; i++) {
        if (all[i].name == name)
            return &all[i];
    }
    return NULL;
}

static const struct c_declared *variable_named(const struct c_header *header, const char *name)
{
    return declared_among(header->variables->members, header->variables->member_count, name);
}

static const struct c_declared *enumerator_named(const struct c_header *header, const char *name)
{
    const struct c_declared *found = NULL;

    for (size_t i = 0; i < header->tagged_count && !found; i++) {
        const struct c_tagged *tagged = header->tagged[i];
        if (strcmp(tagged->keyword, "enum") == 0)
            found = declared_among(tagged->members, tagged->member_count, name);
    }
    return found;
}

static bool is_one_of(const struct c_token *word, const char *list, struct arena *arena)
{
    return word->symbol && strstr(list, arena_format(arena, " %s ", word->symbol->name));
}

static bool names_type(const struct c_token *token)
{
    const char *name = token->symbol ? token->symbol->name : "";
    size_t len = strlen(name);

    return token->symbol && (token->symbol->keyword || token->symbol->type_definition ||
                             (len > 2 && strcmp(name + len - 2, "_t") == 0));
}

static bool starts_operand(const struct c_token *token)
{
    return token->kind == '(' || token->kind == '~' ||
           (token->kind >= TOKEN_WORD && token->kind <= TOKEN_STRING);
}

/* The type that a parenthesis casts to, or NULL if it is no cast. */
static const struct c_type *cast_at(struct c_reader *reader, const struct c_token *opener,
                                    const struct c_token *end)
{
    if (opener->kind != '(' || opener->extent < 2 || token_after(opener) >= end)
        return NULL;
    if (!names_type(opener + 1) &&
        !(opener->extent == 2 && opener[1].symbol && starts_operand(token_after(opener))))
        return NULL;

    struct c_specifiers specifiers = {0};
    struct c_declarator declarator = {0};
    for (const struct c_token *at = opener + 1; at < opener + opener->extent; at++) {
        if (token_has_role(at, ROLE_TYPE_WORD))
            specifiers = specifiers_join(specifiers,
                                         (struct c_specifiers){.words = at->symbol->keyword->bits});
        else if (!at->symbol)
            declarator = declarator_derive(reader, declarator, (struct c_type){.kind = C_POINTER});
        else if (!at->symbol->keyword)
            specifiers.named = type_named(reader, at);
    }
    return type_declared(reader, specifiers, declarator);
}

static void survey_cast(struct survey *survey, const struct c_type *type)
{
    survey->has_cast = true;
    survey->has_signed_cast |= type->kind != C_UNSIGNED;
    survey->has_wide_unsigned |= type->kind == C_UNSIGNED && (type->size == 8 || !type->size);
    survey->has_float |= type->kind == C_FLOAT;
    survey->has_double |= type->kind == C_DOUBLE;
    survey->has_integer_cast |= type->kind != C_FLOAT && type->kind != C_DOUBLE;
    survey->has_unknown |= type->kind == C_UNKNOWN;
    if (type->kind == C_POINTER && type->target->kind == C_CHAR)
        survey->has_choice = true;
    else if (type->kind == C_VOID || type->kind > C_ENUM)
        survey->problem = type->kind == C_POINTER ? "it is a pointer, or reads through one"
                                                  : "it is a statement, or no number or text";
}

static bool has_any(struct slice text, const char *bytes)
{
    for (size_t i = 0; i < text.len; i++) {
        if (strchr(bytes, text.data[i]))
            return true;
    }
    return false;
}

static void survey_number(struct survey *survey, struct slice text)
{
    bool is_hex = has_any(text, "xX");
    const char *point = memchr(text.data, '.', text.len);

    if (point && memchr(point + 1, '.', text.len - (size_t)(point + 1 - text.data))) {
        survey->problem = "it is neither a number nor text in quotes";
    } else if (has_any(text, is_hex ? "pP" : ".eE")) {
        *(strchr("fF", text.data[text.len - 1]) ? &survey->has_float : &survey->has_double) = true;
    } else {
        survey->has_unsigned |= is_hex || has_any(text, "uU");
        survey->has_wide_unsigned |= (has_any(text, "uU") && has_any(text, "lL")) ||
                                     text.len >= strlen("0x8000000000000000");
    }
}

/* Gives the token after the word and any arguments that it has. */
static const struct c_token *survey_word(struct survey *survey, const struct c_token *word,
                                         const struct c_token *end)
{
    struct arena *arena = survey->reader->arena;
    const struct c_header *header = survey->reader->header;
    const char *name = word->symbol->name;
    bool has_arguments = word + 1 < end && word[1].kind == '(' && word[1].extent;

    if (is_one_of(word, " sizeof offsetof _Alignof alignof ", arena))
        survey->has_unsigned = true;
    else if (is_one_of(word, " do if for while switch return break continue goto asm ", arena))
        survey->problem = "it is a statement";
    else if (names_type(word))
        survey->problem = "it is a type, or part of a declaration";
    else if (is_one_of(word, " NULL nullptr ", arena))
        survey->problem = "it is a null pointer";
    else if (is_one_of(word, " L u U ", arena) && word + 1 < end && word[1].kind == TOKEN_STRING)
        survey->problem = "it is a wide string";
    else if (is_one_of(word, " __DATE__ __TIME__ __TIMESTAMP__ __FILE__ __VERSION__ ", arena))
        survey->has_text = true;
    else if (declared_among(header->functions, header->function_count, name) ||
             (has_arguments && !looks_like_macro(name)))
        survey->problem = arena_format(arena, "it stands for the function %s()", name);
    else if (variable_named(header, name))
        survey->has_variable = true;
    else if (is_one_of(word, library_integers, arena))
        survey->has_library_integer = true;
    else if (!enumerator_named(header, name) && !is_one_of(word, " true false ", arena))
        survey->has_unknown = true;
    return has_arguments ? token_after(word + 1) : word + 1;
}

static bool is_qualified(const struct c_token *at, const struct c_token *end)
{
    return at + 2 < end && starts_name(at, end) && at[1].kind == TOKEN_SCOPE;
}

static const struct c_token *survey_qualified(struct survey *survey, struct c_range range)
{
    if (!survey->reader->scope) {
        survey->problem = "it is C++";
        return range.end;
    }

    struct cxx_name name = read_name(survey->reader, range, true);
    const struct c_type *type = name.symbol ? name.symbol->value_type : NULL;
    if (name.after < range.end && name.after->kind == '(')
        survey->problem = "it is a call";
    else if (type && type->kind > C_ENUM && type->target && type->target->kind == C_CHAR)
        survey->has_text = survey->has_choice = true;
    else
        survey->has_unknown = true;
    return name.after;
}

static void survey_operator(struct survey *survey, const struct c_token *token, bool after_operand)
{
    int kind = token->kind;

    survey->has_operator = true;
    survey->has_shift |= kind == TOKEN_SHIFT_LEFT;
    survey->has_choice |= kind == '?';
    survey->has_negation |= kind == '~' || kind == '-';
    survey->has_test |= kind == '<' || kind == '>' || kind == '!' || kind == '?' ||
                        (kind >= TOKEN_OR && kind <= TOKEN_AT_LEAST);
    if (kind == '{' || kind == ',')
        survey->problem = "it is an initialiser or a block";
    else if (kind == ';' || kind == '=' ||
             (kind == token[-1].kind && strchr("+-", kind) &&
              token->span.start == token[-1].span.end))
        survey->problem = "it is a statement";
    else if (!after_operand && (kind == '&' || kind == '*'))
        survey->problem = "it is a pointer, or reads through one";
    else if (!(kind >= TOKEN_OR && kind <= TOKEN_SHIFT_RIGHT) &&
             !strchr(after_operand ? "+-*/%&|^<>?:.[]" : "+-~!>", kind))
        survey->problem = "it is no expression";
}

static void survey_tokens(struct survey *survey, struct c_range range)
{
    bool after_operand = false;

    for (const struct c_token *at = range.at; at < range.end && !survey->problem;) {
        const struct c_type *cast = cast_at(survey->reader, at, range.end);
        const struct c_token *next = cast ? token_after(at) : at + 1;

        survey->is_unsure |= at->is_unsure;
        if (cast)
            survey_cast(survey, cast);
        else if (is_qualified(at, range.end))
            next = survey_qualified(survey, (struct c_range){at, range.end});
        else if (at->symbol)
            next = survey_word(survey, at, range.end);
        else if (at->kind == TOKEN_NUMBER)
            survey_number(survey, span_text(at->span));
        else if (at->kind == TOKEN_STRING)
            survey->has_text = true;
        else if (at->kind != '(' && at->kind != ')' && at->kind != TOKEN_CHARACTER)
            survey_operator(survey, at, after_operand);
        if (!cast)
            tokens_add(survey->reader, &survey->arithmetic, *at);
        after_operand = !cast && (at->kind == ')' || at->kind == ']' ||
                                  (at->kind >= TOKEN_WORD && at->kind <= TOKEN_STRING));
        at = next;
    }
    if (!after_operand && !survey->problem)
        survey->problem = "it is no expression";
}

static struct c_range without_parentheses(struct c_range range)
{
    while (range.at < range.end && range.at->kind == '(' && range.at->extent &&
           token_after(range.at) == range.end)
        range = token_inside(range.at);
    return range;
}

/* The type of a lone word or character, or of a cast that covers all the rest. May be NULL. */
static const struct c_type *outright_type(struct c_reader *reader, struct c_range range)
{
    const struct c_token *first = range.at;
    const struct c_type *cast = cast_at(reader, first, range.end);

    if (cast) {
        const struct c_token *operand = token_after(first);
        operand += operand + 1 < range.end && (operand->kind == '-' || operand->kind == '~');
        return token_after(operand) == range.end ? cast : NULL;
    }
    if (is_qualified(first, range.end)) {
        struct cxx_name name = read_name(reader, range, true);
        const struct c_type *type =
            name.symbol && name.after == range.end ? name.symbol->value_type : NULL;
        return type && type->kind <= C_ENUM ? type : NULL;
    }
    if (first + 1 != range.end)
        return NULL;
    if (first->kind == TOKEN_CHARACTER) {
        struct slice text = span_text(first->span);
        bool is_one = text.len == strlen("'a'") || (text.len > 1 && text.data[1] == '\\');
        return is_one ? type_copy(reader, type_of_words(WORD_CHAR)) : NULL;
    }
    if (token_is_word(first, "true") || token_is_word(first, "false"))
        return type_copy(reader, type_of_words(WORD_BOOL));

    const struct c_declared *enumerator =
        first->symbol ? enumerator_named(reader->header, first->symbol->name) : NULL;
    const struct c_tagged *tagged = enumerator ? enumerator->type->tagged : NULL;
    return tagged && (tagged->tag || tagged->route.name) ? enumerator->type : NULL;
}

static struct c_meaning integer_meaning(const struct survey *survey)
{
    struct c_number number = condition_evaluate(survey->reader, tokens_range(&survey->arithmetic));
    bool is_plainly_negative = number.value < 0 && number.value >= -INT16_MAX &&
                               !survey->has_unsigned && !survey->has_cast;
    /* A shift may reach the sign of an int, which has 16 bits on some processors. */
    bool may_turn_negative =
        survey->has_signed_cast || (survey->has_shift && number.value > INT16_MAX);

    for (size_t i = 0; i < survey->arithmetic.count; i++) {
        int kind = survey->arithmetic.items[i].kind;
        is_plainly_negative &= kind != TOKEN_WORD && kind != TOKEN_CHARACTER;
    }
    return (struct c_meaning){
        MEANS_INTEGER, .likely = number.value,
        .is_sure =
            !survey->is_unsure && ((number.known && !may_turn_negative) || is_plainly_negative),
        .is_wide_unsigned = survey->has_wide_unsigned && (number.value < 0 || !survey->is_unsure) &&
                            !survey->has_signed_cast && !survey->has_test};
}

static struct c_meaning meaning_of(struct c_reader *reader, struct c_range range)
{
    struct survey survey = {.reader = reader};

    if (range.at == range.end)
        return (struct c_meaning){.problem = "it is defined as nothing"};
    survey_tokens(&survey, range);
    if (survey.problem)
        return (struct c_meaning){.problem = survey.problem};
    if (survey.has_variable && range.at + 1 == range.end)
        return (struct c_meaning){MEANS_VARIABLE, .variable = range.at->symbol->name};
    if (survey.has_text && (survey.has_choice || !survey.has_operator))
        return (struct c_meaning){survey.has_choice ? MEANS_POINTER_TO_TEXT : MEANS_STRING,
                                  .problem = NULL};

    const struct c_type *type = outright_type(reader, range);
    bool has_real = survey.has_float || survey.has_double;
    if (survey.has_text || (type && type->kind == C_POINTER))
        return (struct c_meaning){.problem = "it is a pointer, or reads through one"};
    if (survey.has_variable)
        return (struct c_meaning){MEANS_NUMBER, .problem = NULL};
    if (type && type->kind != C_SIGNED && type->kind != C_UNSIGNED && type->kind != C_UNKNOWN)
        return (struct c_meaning){MEANS_TYPED, .type = type};
    if (survey.has_unknown || (survey.has_library_integer && survey.has_negation) ||
        (has_real && (survey.is_unsure || survey.has_integer_cast || survey.has_test)))
        return (struct c_meaning){MEANS_NUMBER, .problem = NULL};
    if (!has_real)
        return integer_meaning(&survey);
    type = type_copy(reader, type_of_words(survey.has_double ? WORD_DOUBLE : WORD_FLOAT));
    return (struct c_meaning){MEANS_TYPED, .type = type};
}

struct c_meaning header_meaning(const struct c_header *header, const char *name)
{
    struct c_reader *reader = header->reader;
    struct c_symbol *symbol = symbol_for(reader, slice_of(name));

    if (symbol->macro->takes_arguments)
        return (struct c_meaning){.problem = "it takes arguments"};
    return meaning_of(reader, without_parentheses(macro_expansion(reader, symbol)));
}
