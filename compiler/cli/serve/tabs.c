#include "cli/serve/tabs.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>

/* ---- The handshake, which asks for a SHA-1 in base 64 but rests no security on it ---- */

static uint32_t rotate(uint32_t word, int bits)
{
    return word << bits | word >> (32 - bits);
}

static void sha1_block(uint32_t state[5], const unsigned char *block)
{
    static const uint32_t constants[] = {0x5A827999, 0x6ED9EBA1, 0x8F1BBCDC, 0xCA62C1D6};
    uint32_t words[80] = {0};
    uint32_t v[5];

    for (int i = 0; i < 64; i++)
        words[i / 4] = words[i / 4] << 8 | block[i];
    for (int i = 16; i < 80; i++)
        words[i] = rotate(words[i - 3] ^ words[i - 8] ^ words[i - 14] ^ words[i - 16], 1);

    memcpy(v, state, sizeof v);
    for (int i = 0; i < 80; i++) {
        uint32_t mixed = i / 20 == 0   ? (v[1] & v[2]) | (~v[1] & v[3])
                         : i / 20 == 2 ? (v[1] & v[2]) | (v[1] & v[3]) | (v[2] & v[3])
                                       : v[1] ^ v[2] ^ v[3];
        uint32_t next = rotate(v[0], 5) + mixed + v[4] + constants[i / 20] + words[i];
        v[1] = rotate(v[1], 30);
        memmove(v + 1, v, 4 * sizeof *v);
        v[0] = next;
    }
    for (int i = 0; i < 5; i++)
        state[i] += v[i];
}

static const char *answer_to(struct arena *arena, const char *key)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    /* A sixth word gives the zeros that fill the last digit. */
    uint32_t state[6] = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0};
    unsigned char message[128] = {0};
    int bits = 8 * (snprintf((char *)message, sizeof message,
                             "%.24s258EAFA5-E914-47DA-95CA-C5AB0DC85B11\x80", key) -
                    1);

    message[126] = (unsigned char)(bits >> 8);
    message[127] = (unsigned char)bits;
    sha1_block(state, message);
    sha1_block(state, message + 64);

    struct buffer answer = {.arena = arena};
    for (int bit = 0; bit < 160; bit += 6) {
        uint64_t pair = (uint64_t)state[bit / 32] << 32 | state[bit / 32 + 1];
        buffer_add_char(&answer, digits[pair >> (58 - bit % 32) & 63]);
    }
    buffer_add_char(&answer, '=');
    return buffer_text(&answer);
}

static void add_tab(void *user, struct MHD_Connection *connection, void *request, const char *early,
                    size_t early_len, MHD_socket socket, struct MHD_UpgradeResponseHandle *handle)
{
    struct tabs *tabs = user;

    (void)connection, (void)request, (void)early, (void)early_len;
    if (tabs->count < MOST_TABS)
        tabs->items[tabs->count++] = (struct tab){socket, handle, 0};
    else
        MHD_upgrade_action(handle, MHD_UPGRADE_ACTION_CLOSE);
}

struct MHD_Response *tabs_welcome(struct tabs *tabs, struct arena *arena, const char *key)
{
    const char *answer = answer_to(arena, key);
    struct MHD_Response *response = MHD_create_response_for_upgrade(add_tab, tabs);

    if (response) {
        MHD_add_response_header(response, "Upgrade", "websocket");
        MHD_add_response_header(response, "Sec-WebSocket-Accept", answer);
    }
    return response;
}

/* ---- Open sockets ---- */

/* The script sends nothing, so whatever arrives is the browser's goodbye. */
static bool has_left(const struct tab *tab)
{
    char bytes[256];

    return recv(tab->socket, bytes, sizeof bytes, MSG_DONTWAIT) >= 0 ||
           (errno != EAGAIN && errno != EINTR);
}

static bool tell(struct tab *tab, unsigned long render, const char *version)
{
    if (tab->told == render)
        return true;

    /* One whole frame of text, short enough for its length to fit the second byte. */
    char frame[128];
    int len = snprintf(frame, sizeof frame, "\x81%c%s", (int)strlen(version), version);
    tab->told = render;
    return send(tab->socket, frame, (size_t)len, MSG_DONTWAIT) == len;
}

static void drop(struct tabs *tabs, struct tab *tab)
{
    MHD_upgrade_action(tab->handle, MHD_UPGRADE_ACTION_CLOSE);
    *tab = tabs->items[--tabs->count];
}

void tabs_tell(struct tabs *tabs, unsigned long render, const char *version)
{
    for (size_t i = tabs->count; i-- > 0;) {
        if (has_left(&tabs->items[i]) || !tell(&tabs->items[i], render, version))
            drop(tabs, &tabs->items[i]);
    }
}

void tabs_close(struct tabs *tabs)
{
    while (tabs->count)
        drop(tabs, &tabs->items[0]);
}
