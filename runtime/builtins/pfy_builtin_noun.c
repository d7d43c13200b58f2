/* N, KN, KNG, KONGRUENT and G: nouns in a case, a number and a gender. */
#include "pfy_builtin_grammar.h"

/* Arrays and not pointers, so that nothing here is relocated into RAM. */
typedef char term[10];

static const term cases[] PFY_IN_FLASH = {"nominativ", "genitiv", "dativ", "akkusativ"};
static const term numbers[] PFY_IN_FLASH = {"singular", "plural"};
static const term genders[] PFY_IN_FLASH = {"male", "female", "neutral"};

#define TERMS(terms) terms, sizeof(terms) / sizeof(term)

/* The term that starts with the given string, in any letter case. Else fails the render. */
static unsigned read_term(pfy_writer *out, const pfy_value *value, const term *terms, size_t count)
{
    size_t len = value->kind == PFY_KIND_STRING ? value->as.string.len : 0;

    for (unsigned i = 0; len && i < count; i++) {
        size_t at = 0;
        while (at < len && pfy_flash_byte(&terms[i][at]) &&
               pfy_flash_byte(&terms[i][at]) == pfy_ascii_lower(value->as.string.data[at]))
            at++;
        if (at == len)
            return i;
    }
    pfy_fail(out, value->kind == PFY_KIND_STRING ? PFY_ERR_ARGUMENT : PFY_ERR_TYPE);
    return 0;
}

/* humanized's JSON files write a Ruby symbol with a $ before it. */
static unsigned read_gender_name(pfy_writer *out, const pfy_value *name)
{
    pfy_value bare = *name;

    if (name->kind == PFY_KIND_STRING && name->as.string.len && name->as.string.data[0] == '$')
        bare = pfy_bytes(name->as.string.data + 1, name->as.string.len - 1);
    return (read_term(out, &bare, TERMS(genders)) + 1) * PFY_FORM_MALE;
}

/* Stores what a map has under a key. An empty string counts as nothing, as an unset field does. */
static bool find(pfy_writer *out, const pfy_value *map, const char *key, pfy_value *found)
{
    pfy_value slot;

    *found = *pfy_resolve(out, pfy_lookup(out, map, key, &slot), &slot);
    return found->kind == PFY_KIND_STRING ? found->as.string.len != 0 : !pfy_is_nil(found);
}

static bool find_term(pfy_writer *out, const pfy_value *map, const term name, pfy_value *found)
{
    PFY_FETCH(key, name, sizeof(term));

    return find(out, map, key, found);
}

static unsigned stated_gender(pfy_writer *out, const pfy_value *noun)
{
    pfy_value genus;
    PFY_LOCAL_TEXT(key, "genus");

    return find(out, noun, key, &genus) ? read_gender_name(out, &genus) : 0;
}

/* Stores a noun's word for the form's number and case, with that form and the noun's gender. */
static bool find_word(pfy_writer *out, const pfy_value *noun, unsigned form, pfy_value *word)
{
    unsigned wanted_case = form & PFY_FORM_CASE;
    pfy_value words;

    if (!find_term(out, noun, numbers[(form & PFY_FORM_PLURAL) != 0], &words)) {
        /* A noun may hold the cases of its singular itself. */
        if (form & PFY_FORM_PLURAL || !pfy_is_map(noun))
            return false;
        words = *noun;
    }
    *word = words;
    if (pfy_is_map(&words) && !(wanted_case && find_term(out, &words, cases[wanted_case], word)) &&
        !find_term(out, &words, cases[0], word))
        return false;

    unsigned gender = stated_gender(out, noun);
    word->grammar = (unsigned char)(gender ? (form & ~(unsigned)PFY_FORM_GENDER) | gender : form);
    return true;
}

/* A word of the right number matters more than one of the right gender. */
static bool find_best_word(pfy_writer *out, const pfy_value *noun, unsigned form, pfy_value *word)
{
    unsigned genderless = form & ~(unsigned)PFY_FORM_GENDER;
    pfy_value variant;

    if (form != genderless && find_term(out, noun, genders[pfy_gender_index(form)], &variant) &&
        find_word(out, &variant, form, word))
        return true;
    if (find_word(out, noun, genderless, word))
        return true;
    if (!find_word(out, noun, genderless ^ PFY_FORM_PLURAL, word))
        return false;

    /* Either it is the same in the plural, as "sheep" is, or it has no singular. */
    word->grammar |= PFY_FORM_PLURAL;
    return true;
}

void pfy_inflect(pfy_writer *out, pfy_value *noun, unsigned form)
{
    pfy_value word = *noun;

    if (noun->kind == PFY_KIND_STRING) {
        bool has_gender = pfy_is_inflected(noun) && noun->grammar & PFY_FORM_GENDER;
        unsigned gender = (has_gender ? noun->grammar : form) & PFY_FORM_GENDER;
        word.grammar = (unsigned char)((form & ~(unsigned)PFY_FORM_GENDER) | gender);
    } else if (!find_best_word(out, noun, form, &word) || word.kind != PFY_KIND_STRING) {
        pfy_fail(out, PFY_ERR_TYPE);
        word = pfy_bytes("", 0);
    }
    *noun = word;
    noun->grammar |= PFY_FORM_INFLECTED;
}

/* ---- Lists of nouns ---- */

typedef struct changer {
    pfy_writer *out;
    pfy_noun_change change;
    const void *how;
} changer;

static void change_nested(const changer *job, pfy_value *value, bool fleeting, unsigned depth);

/* How many items to make room for at first. */
static size_t expected_count(pfy_writer *out, const pfy_value *list)
{
    if (list->kind == PFY_KIND_LAZY_LIST && !list->as.lazy_list.source->count)
        return 4;
    return pfy_count(out, list);
}

/* Gives room for `room` values, the first `count` of which are copied. NULL if there is none. */
static pfy_value *make_room(pfy_writer *out, const pfy_value *items, size_t count, size_t room)
{
    size_t most = (size_t)-1 / sizeof(pfy_value);
    pfy_value *moved =
        (pfy_value *)pfy_scratch_take(out, (room < most ? room : most) * sizeof(pfy_value));

    for (size_t i = 0; moved && i < count; i++)
        moved[i] = items[i];
    return moved;
}

static void change_list(const changer *job, pfy_value *list, bool fleeting, unsigned depth)
{
    size_t expected = expected_count(job->out, list);
    pfy_value *items = NULL;
    size_t count = 0;
    size_t room = 0;
    pfy_iterator iterator;
    pfy_value item;

    if (depth >= PFY_MAX_DEPTH)
        pfy_fail(job->out, PFY_ERR_DEPTH);
    for (pfy_iterate(&iterator, list); pfy_next_item(job->out, &iterator, &item);) {
        if (count == room) {
            room = expected > count ? expected : 2 * count + 1;
            items = make_room(job->out, items, count, room);
        }
        if (!items)
            break;
        change_nested(job, &item, fleeting || list->kind == PFY_KIND_LAZY_LIST, depth + 1);
        items[count++] = item;
    }
    *list = pfy_list(items, items ? count : 0);
}

/* A `fleeting` value lasts only until its lazy list's next item is fetched. */
static void change_nested(const changer *job, pfy_value *value, bool fleeting, unsigned depth)
{
    if (pfy_is_list(value)) {
        change_list(job, value, fleeting, depth);
    } else if (!pfy_is_nil(value)) {
        job->change(job->out, value, job->how);
        if (fleeting)
            value->as.string.data =
                pfy_terminate(job->out, value->as.string.data, value->as.string.len);
    }
}

pfy_value pfy_change_nouns(pfy_writer *out, const pfy_value *nouns, pfy_noun_change change,
                           const void *how)
{
    changer job = {out, change, how};
    pfy_value result = *nouns;

    change_nested(&job, &result, false, 0);
    return result;
}

/* ---- Forms, from the arguments ---- */

static unsigned form_of_noun(pfy_writer *out, const pfy_value *noun)
{
    if (pfy_is_inflected(noun))
        return noun->grammar & (PFY_FORM_INFLECTED - 1U);
    if (pfy_is_map(noun))
        return stated_gender(out, noun);
    if (noun->kind != PFY_KIND_STRING)
        pfy_fail(out, PFY_ERR_TYPE);
    return 0;
}

/* Several nouns are plural, in the case of the first, and have a gender if they share one. */
static unsigned form_of_nouns(pfy_writer *out, const pfy_value *nouns, unsigned depth)
{
    unsigned form = PFY_FORM_PLURAL;
    bool first = true;
    pfy_iterator iterator;
    pfy_value item;

    if (!pfy_is_list(nouns))
        return form_of_noun(out, nouns);
    if (depth >= PFY_MAX_DEPTH)
        pfy_fail(out, PFY_ERR_DEPTH);
    for (pfy_iterate(&iterator, nouns); pfy_next_item(out, &iterator, &item);) {
        if (pfy_is_nil(&item))
            continue;

        unsigned own = form_of_nouns(out, &item, depth + 1);
        form = first ? own : form | PFY_FORM_PLURAL;
        if ((form ^ own) & PFY_FORM_GENDER)
            form &= ~(unsigned)PFY_FORM_GENDER;
        first = false;
    }
    return form;
}

static unsigned read_gender(pfy_writer *out, const pfy_value *value)
{
    if (value->kind == PFY_KIND_STRING && !pfy_is_inflected(value))
        return read_gender_name(out, value);
    return form_of_nouns(out, value, 0) & PFY_FORM_GENDER;
}

static unsigned read_case(pfy_writer *out, const pfy_value *value)
{
    if (pfy_is_inflected(value))
        return value->grammar & PFY_FORM_CASE;
    return read_term(out, value, TERMS(cases));
}

static void inflect_one(pfy_writer *out, pfy_value *noun, const void *form)
{
    pfy_inflect(out, noun, *(const unsigned *)form);
}

/* Inflects for a count the noun at `first`. If more follow, they are the forms to choose from. */
static pfy_value inflect_counted(const pfy_call *call, const pfy_value *count, size_t first,
                                 unsigned form)
{
    const pfy_locale *locale = (const pfy_locale *)call->user;
    size_t category = pfy_plural_category(call->out, locale, count);
    size_t last = call->count - first - 1;
    const pfy_value *noun = &call->args[first + (category < last ? category : last)];

    if (noun->kind != PFY_KIND_STRING && !pfy_is_collection(noun) && (last || first == 1))
        return *noun;
    form |= category == locale->singular ? 0U : (unsigned)PFY_FORM_PLURAL;
    return pfy_change_nouns(call->out, noun, inflect_one, &form);
}

pfy_value pfy_builtin_n(const pfy_call *call)
{
    if (!pfy_can_run(call, 2, 2))
        return pfy_nil();
    return inflect_counted(call, &call->args[0], 1, 0);
}

pfy_value pfy_builtin_kn(const pfy_call *call)
{
    if (!pfy_can_run(call, 3, PFY_ANY_NUMBER) || pfy_is_nil(&call->args[1]))
        return pfy_nil();
    return inflect_counted(call, &call->args[1], 2, read_case(call->out, &call->args[0]));
}

pfy_value pfy_builtin_kng(const pfy_call *call)
{
    if (!pfy_can_run(call, 4, PFY_ANY_NUMBER) || pfy_is_nil(&call->args[1]))
        return pfy_nil();

    unsigned form = read_case(call->out, &call->args[0]);
    if (!pfy_is_nil(&call->args[2]))
        form |= read_gender(call->out, &call->args[2]);
    return inflect_counted(call, &call->args[1], 3, form);
}

pfy_value pfy_builtin_kongruent(const pfy_call *call)
{
    if (!pfy_can_run(call, 2, 2))
        return pfy_nil();

    unsigned form = form_of_nouns(call->out, &call->args[0], 0);
    return pfy_change_nouns(call->out, &call->args[1], inflect_one, &form);
}

pfy_value pfy_builtin_g(const pfy_call *call)
{
    if (!pfy_can_run(call, 4, 4))
        return pfy_nil();
    return call->args[1 + pfy_gender_index(read_gender(call->out, &call->args[0]))];
}
