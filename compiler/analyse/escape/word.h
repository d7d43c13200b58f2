/* Classes of ASCII bytes, and the short names that a position remembers. */
#ifndef PFYC_ESCAPE_WORD_H
#define PFYC_ESCAPE_WORD_H

#include <stdbool.h>
#include <string.h>

enum {
    MAX_WORD = 15
};

/* All zeros is an empty one. Once a word is too long, or is forgotten, it equals nothing. */
struct word {
    unsigned char len;
    char text[MAX_WORD + 1];
};

void word_add(struct word *word, char byte);

/* Adds a byte, dropping the oldest one if there is no room. */
void word_slide(struct word *word, char byte);

void word_forget(struct word *word);

bool word_is(const struct word *word, const char *text);
bool word_is_start_of(const struct word *word, const char *text);
bool word_ends_with(const struct word *word, const char *text);

/* Lists end with NULL. */
bool word_is_any(const struct word *word, const char *const *list);
bool word_is_start_of_any(const struct word *word, const char *const *list);

static inline void word_clear(struct word *word)
{
    memset(word, 0, sizeof *word);
}

static inline bool byte_is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

static inline char byte_to_lower(char byte)
{
    return (char)(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte);
}

static inline bool byte_is_letter(char byte)
{
    return byte_to_lower(byte) >= 'a' && byte_to_lower(byte) <= 'z';
}

static inline bool byte_is_alphanumeric(char byte)
{
    return byte_is_letter(byte) || byte_is_digit(byte);
}

static inline bool byte_is_hex(char byte)
{
    return byte_is_digit(byte) || (byte_to_lower(byte) >= 'a' && byte_to_lower(byte) <= 'f');
}

static inline bool byte_is_space(char byte)
{
    return byte == ' ' || byte == '\t' || byte == '\n' || byte == '\f' || byte == '\r';
}

static inline bool byte_is_any(char byte, const char *bytes)
{
    return byte != '\0' && strchr(bytes, byte);
}

#endif
