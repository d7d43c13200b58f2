/* Counts and nouns. An inflected noun is a string whose `grammar` says what form it has. */
#ifndef PFY_BUILTIN_GRAMMAR_H
#define PFY_BUILTIN_GRAMMAR_H

#include "pfy_builtin.h"

/* The parts of a form. With none of them it is the nominative singular, of no known gender. */
enum {
    PFY_FORM_CASE = 3, /* nominative, genitive, dative, accusative */
    PFY_FORM_PLURAL = 4,
    PFY_FORM_GENDER = 24, /* none, or one of the next three */
    PFY_FORM_MALE = 8,
    PFY_FORM_FEMALE = 16,
    PFY_FORM_NEUTRAL = 24,
    PFY_FORM_INFLECTED = 32 /* tells a noun from any other string */
};

static inline bool pfy_is_inflected(const pfy_value *value)
{
    return value->kind == PFY_KIND_STRING && value->grammar & PFY_FORM_INFLECTED;
}

/* 0 for male, 1 for female, and 2 for neutral or none. */
static inline unsigned pfy_gender_index(unsigned form)
{
    return form & PFY_FORM_GENDER ? (form & PFY_FORM_GENDER) / PFY_FORM_MALE - 1 : 2;
}

/* The place of a count's category among the locale's. What is no count fails the render. */
unsigned pfy_plural_category(pfy_writer *out, const pfy_locale *locale, const pfy_value *count);

/* Changes a noun of either kind into its word for the given form. */
void pfy_inflect(pfy_writer *out, pfy_value *noun, unsigned form);

/* Changes one noun, which is neither nil nor a list. */
typedef void (*pfy_noun_change)(pfy_writer *out, pfy_value *noun, const void *how);

/* Gives a noun changed, or for a list of them a new list in scratch memory. */
pfy_value pfy_change_nouns(pfy_writer *out, const pfy_value *nouns, pfy_noun_change change,
                           const void *how);

#endif
