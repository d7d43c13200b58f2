/* Writes the parts of a locale that a template uses as C. */
#include "analyse/locale/locale.h"

static void emit_plural_rule(struct buffer *out, const struct locale *locale, const char *name)
{
    const char *const *conditions = locale->rule->conditions;
    size_t place = 0;

    buffer_format(out, "/* The plural categories of %s: %s. */\n", locale->name,
                  locale->rule->categories);
    buffer_format(out, "static unsigned %s_plural(const pfy_operands *n)\n{\n", name);
    for (; conditions[place]; place++)
        buffer_format(out, "    if (%s)\n        return %zu;\n", conditions[place], place);
    buffer_format(out, "    return %zu;\n}\n\n", place);
}

/* In ASCII, so that the C compiler's character set does not matter. */
static void emit_words(struct buffer *out, const char *name, unsigned list, const char *words)
{
    buffer_format(out, "static const char %s_words_%u[] PFY_IN_MAPPED_FLASH =\n    \"", name, list);
    for (; *words; words++) {
        unsigned char byte = (unsigned char)*words;
        if (byte > '~' || byte == '"' || byte == '\\' || byte == '?')
            buffer_format(out, "\\%03o", byte);
        else
            buffer_add_char(out, *words);
    }
    buffer_add_text(out, "\";\n");
}

/* The first list in use that has the same words as this one. */
static unsigned first_alike(const pfy_locale *whole, unsigned parts, unsigned list)
{
    unsigned first = 0;

    while (!(parts & LOCALE_WORDS(first)) || whole->words[first] != whole->words[list])
        first++;
    return first;
}

void locale_emit(struct buffer *out, const struct locale *locale, unsigned parts, const char *name)
{
    const pfy_locale *whole = &locale->runtime;
    bool has_rule = parts & LOCALE_PLURAL && whole->plural;
    bool has_groups = parts & LOCALE_WORDS(PFY_WORDS_NUMBER);

    if (has_rule)
        emit_plural_rule(out, locale, name);
    buffer_format(out, "/* From Unicode CLDR's %s. Copyright Unicode, Inc.; Unicode-DFS-2016. */\n",
                  locale->name);
    for (unsigned list = 0; list < PFY_WORDS_COUNT; list++) {
        if (parts & LOCALE_WORDS(list) && first_alike(whole, parts, list) == list)
            emit_words(out, name, list, whole->words[list]);
    }
    buffer_format(out, "PFY_MAYBE_UNUSED static const pfy_locale %s = PFY_LOCALE(\n    ", name);
    if (has_rule)
        buffer_format(out, "%s_plural, %d", name, whole->singular);
    else
        buffer_add_text(out, "NULL, 0");
    if (has_groups)
        buffer_format(out, ", %d, %d, %d", whole->last_group, whole->other_groups,
                      whole->least_lead);
    else
        buffer_add_text(out, ", 0, 0, 0");

    for (unsigned list = 0; list < PFY_WORDS_COUNT; list++) {
        if (parts & LOCALE_WORDS(list))
            buffer_format(out, ",\n    %s_words_%u", name, first_alike(whole, parts, list));
        else
            buffer_add_text(out, ", NULL");
    }
    buffer_add_text(out, ");\n");
}
