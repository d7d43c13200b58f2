/* HTTP clients for a server on 127.0.0.1, which read only when they are told to. */
#ifndef DASHBOARD_TEST_CLIENT_H
#define DASHBOARD_TEST_CLIENT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct client {
    int socket;
    char *received; /* terminated */
    size_t len, capacity;

    /* After client_finish: `received` ends with the headers, and the body is out of its chunks. */
    const char *body;
    size_t body_len;
};

/* `request` is a method and a path. The window is small, so an idle client soon stalls a reply. */
struct client client_open(uint16_t port, const char *request);

/* The same with a body, and further headers that each end in CR LF. */
struct client client_send(uint16_t port, const char *request, const char *headers,
                          const char *body);

/* Reads at most `size` bytes. Returns false at the end. */
bool client_read(struct client *client, size_t size);

void client_finish(struct client *client);

/* Resets the connection if there are bytes left to read. */
void client_close(struct client *client);

#endif
