#include "client.h"

#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

#include "support/cmocka_all.h"

enum {
    WINDOW = 16 * 1024,
    PATIENCE_SECONDS = 60
};

struct client client_send(uint16_t port, const char *request, const char *headers, const char *body)
{
    struct sockaddr_in address = {
        .sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
    struct timeval patience = {.tv_sec = PATIENCE_SECONDS};
    int window = WINDOW;
    struct client client = {.socket = socket(AF_INET, SOCK_STREAM, 0)};

    assert_true(client.socket >= 0);
    setsockopt(client.socket, SOL_SOCKET, SO_RCVBUF, &window, sizeof window);
    setsockopt(client.socket, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    assert_int_equal(connect(client.socket, (struct sockaddr *)&address, sizeof address), 0);
    dprintf(
        client.socket,
        "%s HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\nContent-Length: %zu\r\n%s\r\n%s",
        request, strlen(body), headers, body);
    return client;
}

struct client client_open(uint16_t port, const char *request)
{
    return client_send(port, request, "", "");
}

bool client_read(struct client *client, size_t size)
{
    if (client->len + size >= client->capacity) {
        client->capacity = (client->len + size) * 2;
        char *grown = realloc(client->received, client->capacity);
        if (!grown)
            abort();
        client->received = grown;
    }

    ssize_t got = read(client->socket, client->received + client->len, size);
    assert_true(got >= 0);
    client->len += (size_t)got;
    client->received[client->len] = '\0';
    return got > 0;
}

/* Joins the chunks in place, and gives their length. */
static size_t join_chunks(char *body, const char *end)
{
    size_t len = 0;

    for (char *chunk = body;;) {
        size_t size = strtoul(chunk, &chunk, 16);
        assert_true(size + 4 <= (size_t)(end - chunk));
        if (!size)
            return len;
        memmove(body + len, chunk + 2, size);
        len += size;
        chunk += size + 4;
    }
}

void client_finish(struct client *client)
{
    while (client_read(client, WINDOW))
        continue;

    char *body = strstr(client->received, "\r\n\r\n");
    const char *end = client->received + client->len;
    assert_non_null(body);
    body[2] = '\0';
    body += 4;

    bool chunked = strstr(client->received, "Transfer-Encoding: chunked\r\n");
    client->body_len = chunked ? join_chunks(body, end) : (size_t)(end - body);
    body[client->body_len] = '\0';
    client->body = body;
}

void client_close(struct client *client)
{
    close(client->socket);
    free(client->received);
}
