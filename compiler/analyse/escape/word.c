#include "analyse/escape/word.h"

enum {
    FORGOTTEN = MAX_WORD + 1
};

void word_add(struct word *word, char byte)
{
    if (word->len < MAX_WORD && byte != '\0')
        word->text[word->len++] = byte;
    else
        word_forget(word);
}

void word_slide(struct word *word, char byte)
{
    if (word->len == MAX_WORD)
        memmove(word->text, word->text + 1, --word->len);
    word->text[word->len++] = byte;
}

void word_forget(struct word *word)
{
    word_clear(word);
    word->len = FORGOTTEN;
}

bool word_is(const struct word *word, const char *text)
{
    return word->len != FORGOTTEN && word->text[0] == text[0] && strcmp(word->text, text) == 0;
}

bool word_is_start_of(const struct word *word, const char *text)
{
    return word->len != FORGOTTEN && strncmp(word->text, text, word->len) == 0;
}

bool word_ends_with(const struct word *word, const char *text)
{
    size_t len = strlen(text);

    return word->len != FORGOTTEN && word->len >= len &&
           memcmp(word->text + word->len - len, text, len) == 0;
}

bool word_is_any(const struct word *word, const char *const *list)
{
    while (*list && !word_is(word, *list))
        list++;
    return *list != NULL;
}

bool word_is_start_of_any(const struct word *word, const char *const *list)
{
    while (*list && !word_is_start_of(word, *list))
        list++;
    return *list != NULL;
}
