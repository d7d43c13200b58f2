#ifndef HUB_H
#define HUB_H

#include <stddef.h>

struct client {
    char name[8];
    struct client *prev, *next;
};

struct task {
    int id;
    struct task *children, *sibling, *next;
};

struct timer {
    int due;
    struct {
        struct timer *le_next;
        struct timer **le_prev;
    } entries;
};

struct hub {
    struct client *clients;
    struct task *tasks;
    struct timer *timers;
    const char **names;
    struct timer *slots[2];
};

#endif
