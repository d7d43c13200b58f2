/* THE, A, SOME, NO and NONE: a noun with its article. */
#include "pfy_builtin_grammar.h"

/* Gives the article for an inflected noun. It may be empty. */
typedef const char *(*article_finder)(const pfy_call *call, const pfy_value *noun, size_t *len);

typedef struct article_job {
    const pfy_call *call;
    article_finder find;
} article_job;

static void write_with_article(pfy_writer *out, pfy_value *noun, const article_job *job)
{
    size_t len;

    if (!pfy_is_inflected(noun))
        pfy_inflect(out, noun, 0);

    const char *article = job->find(job->call, noun, &len);
    pfy_write_mapped(out, article, len);
    pfy_write_text(out, PFY_FLASH(" "), len != 0);
    pfy_write(out, noun->as.string.data, noun->as.string.len);
}

static void capture_with_article(pfy_writer *out, pfy_value *noun, const void *job)
{
    pfy_capture capture;

    pfy_capture_begin(out, &capture);
    write_with_article(out, noun, (const article_job *)job);

    unsigned char form = noun->grammar;
    pfy_capture_end(out, &capture, PFY_MARK_DATA, noun);
    noun->grammar = form;
}

static pfy_value add_articles(const pfy_call *call, article_finder find)
{
    article_job job = {call, find};

    if (!pfy_can_run(call, 1, 1))
        return pfy_nil();
    if (pfy_is_list(&call->args[0]))
        return pfy_change_nouns(call->out, &call->args[0], capture_with_article, &job);

    pfy_value noun = call->args[0];
    write_with_article(call->out, &noun, &job);
    return pfy_written();
}

static const char *find_in_table(const pfy_call *call, const pfy_value *noun, size_t *len)
{
    unsigned row = noun->grammar & PFY_FORM_PLURAL ? 3 : pfy_gender_index(noun->grammar);

    return pfy_find_word(((const pfy_articles *)call->user)->words,
                         row * 4 + (noun->grammar & PFY_FORM_CASE), len);
}

pfy_value pfy_builtin_article(const pfy_call *call)
{
    return add_articles(call, find_in_table);
}

/* ---- "a" or "an", which goes by sound. Spelling gives that away nearly always. ---- */

/* A word's first bytes, with NULs after its end. */
typedef struct opening {
    char as_written[7], lower[7];
} opening;

static bool is_vowel(char letter)
{
    return pfy_is_among(letter, PFY_FLASH("aeiou"));
}

/* Whether the word starts with one of several beginnings. A '.' in one is the end of the word. */
static bool starts_with_any(const opening *word, const char *beginnings)
{
    size_t at = 0;
    bool matching = true;

    for (; pfy_flash_byte(beginnings) && !(matching && pfy_flash_byte(beginnings) == '|');
         beginnings++) {
        if (pfy_flash_byte(beginnings) == '|') {
            at = 0;
            matching = true;
        } else if (matching) {
            char letter = word->lower[at++];
            matching =
                pfy_flash_byte(beginnings) == (letter >= 'a' && letter <= 'z' ? letter : '.');
        }
    }
    return matching;
}

/* As "LED", "HTML" and the "X" of "X-ray" are. */
static bool is_spelled_out(const opening *word)
{
    size_t capitals = 0;

    while (word->as_written[capitals] != word->lower[capitals])
        capitals++;
    if (capitals > 3)
        return !is_vowel(word->lower[1]) && !is_vowel(word->lower[2]);
    return capitals > 1 || ((unsigned char)word->lower[1] < 0x80 &&
                            !pfy_within((unsigned char)word->lower[1], 'a', 'z'));
}

/* Eight, eleven and eighteen, also of thousands and millions. */
static bool number_starts_with_vowel(const char *text, size_t len)
{
    size_t in_group = 0;

    for (size_t i = 0; i < len && pfy_is_digit(text[i]); i++)
        in_group = in_group == 2 ? 0 : in_group + 1;
    return text[0] == '8' ||
           (in_group == 2 && text[0] == '1' && pfy_is_among(text[1], PFY_FLASH("18")));
}

static bool starts_with_vowel(const char *text, size_t len)
{
    opening word;

    for (size_t i = 0; i < sizeof word.lower; i++) {
        word.as_written[i] = (char)(i < len && i + 1 < sizeof word.lower ? text[i] : '\0');
        word.lower[i] = pfy_ascii_lower(word.as_written[i]);
    }

    char first = word.lower[0];
    if (pfy_is_digit(first))
        return number_starts_with_vowel(text, len);
    if (first == '\xC3' && len > 1) /* the accented vowels of Latin-1, as bits from À and à */
        return (uint32_t)0x1F7CFF7F >> (word.lower[1] & 0x1F) & 1;
    if (is_spelled_out(&word))
        return pfy_is_among(first, PFY_FLASH("aefhilmnorsx"));
    if (starts_with_any(&word, PFY_FLASH("hour|honest|honor|honour|heir|unin|unim|unid")))
        return true;
    if (starts_with_any(&word, PFY_FLASH("eu|ewe|one.|once|uni|unanim|ukr")))
        return false;

    /* A u is "you" before one consonant and a vowel, as in "user", but not in the prefix un-. */
    if (first == 'u' && word.lower[1] != 'n' && is_vowel(word.lower[2]))
        return false;
    return is_vowel(first);
}

static const char *find_english_a(const pfy_call *call, const pfy_value *noun, size_t *len)
{
    static const char an[] PFY_IN_MAPPED_FLASH = "an";

    (void)call;
    if (noun->grammar & PFY_FORM_PLURAL)
        *len = 0;
    else
        *len = starts_with_vowel(noun->as.string.data, noun->as.string.len) ? 2 : 1;
    return an;
}

pfy_value pfy_builtin_a(const pfy_call *call)
{
    return add_articles(call, find_english_a);
}
