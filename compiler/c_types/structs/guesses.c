/* What the names in a header suggest, where its types leave the meaning of a field open. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "c_types/structs/binding.h"

enum {
    LONGEST_ADDRESS = 8 /* bytes, but for IPv6. Little text is as short. */
};

/* ---- Bytes ---- */

static const char text_words[] =
    " ssid essid name text txt str string label title caption password passwd pass pwd passphrase"
    " message msg description desc comment url uri path host user topic model vendor manufacturer"
    " product domain email apn ascii utf8 chars greeting banner callsign unit ";

/* Names that say bytes, with the sizes at which they do: at others, they may be spelled out. */
static const struct binary_name {
    const char *words, *sizes, *function;
} binary_names[] = {
    {" mac smac dmac macaddr macaddress bssid hwaddr haddr lladdr ether eth ethaddr enaddr bda"
     " bdaddr eui deveui appeui joineui alen ifhwaddrlen dhost shost ",
     " 6 8 ", "AS_MAC"},
    {" ip ipv ipaddr ipaddress sip dip srcip dstip addr address srcaddr dstaddr saddr daddr gateway"
     " spa tpa gw netmask mask subnet dns ntp broadcast router ",
     " 4 ", "AS_IP"},
    {" ip6 ipv6 in6 s6 u6 addr6 ip6addr ", " 16 ", "AS_IP"},
    {" addr address srcaddr dstaddr saddr daddr peer ", " 6 8 ", "AS_MAC"},
    {" src dst source dest sha tha ", " 6 ", "AS_MAC"},
    {" oui ", " 3 ", "AS_MAC"},
    {" uuid guid md5 pmkid cmac iv ivec lmk ltk irk csrk appkey appskey nwkkey nwkskey aes chaddr ",
     " 16 ", "AS_HEX"},
    {" sha1 ", " 20 ", "AS_HEX"},
    {" sha224 ", " 28 ", "AS_HEX"},
    {" sha256 pmk aes pubkey privkey ", " 32 ", "AS_HEX"},
    {" sha384 ", " 48 ", "AS_HEX"},
    {" sha512 digest signature ", " 64 ", "AS_HEX"},
    {" sha hash digest hmac fingerprint checksum ", " 16 20 28 32 48 ", "AS_HEX"},
    {" iv nonce ", " 8 12 13 16 24 ", "AS_HEX"},
    {" crc checksum ", " 2 4 ", "AS_HEX"},
};

static struct names words_of(struct arena *arena, const char *name)
{
    struct names words = {0};

    for (const char *at = in_snake_case(arena, name); *at; at += *at == '_') {
        size_t len = strcspn(at, "_");
        if (len && !(len == 1 && *at == 't' && words.count))
            names_add(arena, &words, arena_copy(arena, at, len));
        at += len;
    }
    return words;
}

static const char *singular(struct arena *arena, const char *word)
{
    int len = (int)strlen(word);

    if (name_ends_with(word, "ies"))
        return arena_format(arena, "%.*sy", len - 3, word);
    if (name_ends_with(word, "sses") || name_ends_with(word, "xes") ||
        name_ends_with(word, "ches") || name_ends_with(word, "shes"))
        return arena_copy(arena, word, (size_t)len - 2);
    return len > 1 && name_is_plural(word) ? arena_copy(arena, word, (size_t)len - 1) : word;
}

/* Also in the plural, and with a number as in dns2. */
static bool word_is_among(struct arena *arena, const char *word, const char *list)
{
    size_t len = strlen(word);

    while (len && isdigit((unsigned char)word[len - 1]))
        len--;
    return name_is_one_of(word, list) || name_is_one_of(singular(arena, word), list) ||
           name_is_one_of(arena_copy(arena, word, len), list);
}

static bool has_word_among(struct arena *arena, struct names words, const char *list)
{
    for (size_t i = 0; i < words.count; i++) {
        if (word_is_among(arena, words.items[i], list))
            return true;
    }
    return false;
}

/* A size that pfyc cannot work out may still say what it is, as ETH_ALEN does. */
static bool size_fits(struct arena *arena, const struct c_type *array,
                      const struct binary_name *binary)
{
    if (!array->length_name)
        return name_is_one_of(arena_format(arena, "%zu", array->length), binary->sizes);

    struct names words = words_of(arena, array->length_name);
    return has_word_among(arena, words, binary->words) &&
           !has_word_among(arena, words, " str string strlen addrstrlen hex text name ");
}

static struct byte_guess guess_by_name(struct arena *arena, const char *name,
                                       const struct c_type *array)
{
    struct names words = words_of(arena, name);

    if (!words.count)
        return (struct byte_guess){0};

    const char *last = words.items[words.count - 1];
    if (word_is_among(arena, last, text_words) || name_ends_with(last, "name"))
        return (struct byte_guess){.is_text = true};

    /* The last word says what a thing is: hash_name is no hash. */
    bool any_word_tells = array->length <= LONGEST_ADDRESS ||
                          word_is_among(arena, last,
                                        " addr address byte octet val value data raw buf sum key id"
                                        " src dst local remote prefix ");
    for (size_t i = 0; i < COUNT_OF(binary_names); i++) {
        const struct binary_name *binary = &binary_names[i];
        if (size_fits(arena, array, binary) &&
            (any_word_tells ? has_word_among(arena, words, binary->words)
                            : word_is_among(arena, last, binary->words)))
            return (struct byte_guess){.function = binary->function};
    }
    return (struct byte_guess){0};
}

struct byte_guess guess_bytes(struct binding *binding, const struct place_origin *origin)
{
    const struct member *member = origin->member ? origin->member : origin->named_by;
    const struct c_type *type = origin->type;
    struct byte_guess guess = {0};

    if (!member)
        return guess;

    bool is_wrapped = is_plain_name(binding, member->field->name);
    const char *names[] = {origin->named_by->field->name, type->alias,
                           is_wrapped ? tagged_label(member->record->tagged) : NULL,
                           type->length_name && name_ends_with(type->length_name, "ETH_ALEN")
                               ? type->length_name
                               : NULL};
    for (size_t i = 0; i < COUNT_OF(names) && !guess.is_text && !guess.function; i++) {
        if (names[i])
            guess = guess_by_name(binding->arena, names[i], type);
    }
    return guess;
}

/* ---- Counts ---- */

static const char count_words[] =
    " n nr nb num number count cnt len length size used visible valid active total qty dlc ";

/* These say nothing of what is counted. The short ones are the prefixes of Hungarian names. */
static const char filler_words[] = " of no in item entry element elem byte ux uc us ul x u w dw b ";

/* What a count may call the list: by its name, a word of that, or the type of its items. */
static bool names_list(struct arena *arena, const struct member *list, const char *subject)
{
    const struct c_tagged *item = type_leaf(list->field->type)->tagged;
    struct names words = words_of(arena, list->field->name);
    struct names type_words = words_of(arena, item ? tagged_label(item) : "");
    struct buffer whole = {.arena = arena};

    for (size_t i = 0; i < words.count; i++)
        buffer_add_text(&whole, words.items[i]);
    names_add(arena, &words, buffer_text(&whole));
    if (type_words.count)
        names_add(arena, &words, type_words.items[type_words.count - 1]);

    subject = singular(arena, subject);
    for (size_t i = 0; i < words.count; i++) {
        if (strcmp(singular(arena, words.items[i]), subject) == 0)
            return true;
    }
    return false;
}

/* As in nfds, iovlen, and argc beside argv. */
static bool is_run_together(struct arena *arena, const struct member *list, const char *name)
{
    static const char *const marks[] = {"n", "nr", "nb", "num", "count", "cnt", "len", "size"};
    size_t len = strlen(name);

    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        size_t mark_len = strlen(marks[i]);
        if (len <= mark_len)
            continue;
        if (strncmp(name, marks[i], mark_len) == 0 && names_list(arena, list, name + mark_len))
            return true;
        if (mark_len > 2 && name_ends_with(name, marks[i]) &&
            names_list(arena, list, arena_copy(arena, name, len - mark_len)))
            return true;
    }
    return name_ends_with(name, "c") &&
           names_list(arena, list, arena_format(arena, "%.*sv", (int)len - 1, name));
}

/* Of a list that has no name to speak of, as in `int ndevices; struct device list[4]`. */
static bool is_nameless(struct arena *arena, const struct member *list)
{
    return word_is_among(arena, in_snake_case(arena, list->field->name),
                         " list item entry element elem array arr table record slot value data ");
}

enum likeness {
    NO_COUNT,
    COUNTS_SOMETHING,
    COUNTS_THIS_LIST
};

static enum likeness likeness_of(struct arena *arena, const struct member *list,
                                 const struct member *count)
{
    struct names words = words_of(arena, count->field->name);
    struct buffer subject = {.arena = arena};
    bool counts = false;

    if (words.count && is_run_together(arena, list, words.items[words.count - 1]))
        return COUNTS_THIS_LIST;
    for (size_t i = 0; i < words.count; i++) {
        const char *word = words.items[i];
        if (name_is_one_of(word, count_words) || name_is_one_of(word, " nitems nelem nmemb "))
            counts = true;
        else if (!word_is_among(arena, word, filler_words) || names_list(arena, list, word))
            buffer_add_text(&subject, word);
    }
    if (!counts)
        return subject.len > 3 && subject.data[0] == 'n' && name_is_plural(subject.data) &&
                       !count->is_helper && is_nameless(arena, list)
                   ? COUNTS_SOMETHING
                   : NO_COUNT;
    if (!subject.len)
        return count->is_helper || has_word_among(arena, words, " valid active visible total ")
                   ? NO_COUNT
                   : COUNTS_SOMETHING;
    if (names_list(arena, list, subject.data))
        return COUNTS_THIS_LIST;

    /* An error_count counts events, but a num_found seldom counts anything but items. */
    bool leads = name_is_one_of(words.items[0], " n nr nb num ") && llabs(count - list) == 1;
    return !count->is_helper && (leads || is_nameless(arena, list)) ? COUNTS_SOMETHING : NO_COUNT;
}

static bool is_only_open_list(const struct member *list)
{
    const struct record *record = list->record;

    for (size_t i = 0; i < record->tagged->member_count; i++) {
        const struct member *other = &record->members[i];
        const struct c_type *type = other->field->type;
        if (other != list && type->kind == C_ARRAY && !other->count && !type_holds_octets(type))
            return false;
    }
    return true;
}

const struct member *guess_count(struct binding *binding, const struct member *list)
{
    const struct record *record = list->record;
    const struct member *best = NULL;
    enum likeness best_likeness = NO_COUNT;
    struct arena earlier = *binding->arena;

    for (size_t i = 0; i < record->tagged->member_count && !record->tagged->is_union &&
                       !record->tagged->is_file_scope;
         i++) {
        const struct member *count = &record->members[i];
        if (!type_is_integer(count->field->type) || count->field->bit_width == 1)
            continue;

        enum likeness likeness = likeness_of(binding->arena, list, count);
        arena_rewind(binding->arena, &earlier);
        if (likeness == COUNTS_SOMETHING && llabs(count - list) > 1 && !is_only_open_list(list))
            continue;
        if (likeness > best_likeness ||
            (best && likeness == best_likeness && llabs(count - list) < llabs(best - list))) {
            best = count;
            best_likeness = likeness;
        }
    }
    return best;
}

bool may_run_on(const struct member *member)
{
    const struct record *record = member->record;
    const struct c_type *type = member->field->type;

    /* nanopb's arrays are never longer than they say. */
    if (member->count && member->count->field->type->name &&
        strcmp(member->count->field->type->name, "pb_size_t") == 0)
        return false;
    return type->kind == C_ARRAY && type->length == 1 && !type->shape && !member->field->in_union &&
           !record->tagged->is_file_scope &&
           member == &record->members[record->tagged->member_count - 1];
}

/* ---- Headers that were not found ---- */

static int relevance_of(struct arena *arena, const struct c_unfound *header,
                        const struct c_declared *field)
{
    const struct c_type *leaf = type_leaf(field->type);
    struct names words = words_of(arena, leaf->tagged ? tagged_label(leaf->tagged) : leaf->name);
    int relevance = 1 + header->is_quoted + 2 * (header->includer == field->span.source);

    for (size_t i = 0; i < words.count; i++)
        relevance += strlen(words.items[i]) > 1 && strstr(header->name, words.items[i]) ? 4 : 0;
    return relevance;
}

const char *guess_headers(struct binding *binding, const struct c_declared *field)
{
    const struct c_header *header = binding->header;
    struct buffer list = {.arena = binding->arena};
    const struct c_unfound *best[3] = {NULL};

    for (size_t rank = 0; rank < COUNT_OF(best) && rank < header->unfound_count; rank++) {
        int most = 0;
        for (size_t i = 0; i < header->unfound_count; i++) {
            const struct c_unfound *unfound = &header->unfound[i];
            int relevance = relevance_of(binding->arena, unfound, field);
            if (relevance > most && (rank < 1 || unfound != best[0]) &&
                (rank < 2 || unfound != best[1])) {
                most = relevance;
                best[rank] = unfound;
            }
        }
        if (best[rank])
            buffer_format(&list, "%s%s", rank ? ", " : "", best[rank]->name);
    }
    if (header->unfound_count > COUNT_OF(best))
        buffer_format(&list, " and %zu more", header->unfound_count - COUNT_OF(best));
    return list.data;
}
