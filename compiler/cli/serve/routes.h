/* Answers requests. */
#ifndef PFYC_SERVE_ROUTES_H
#define PFYC_SERVE_ROUTES_H

#include "cli/serve/site.h"
#include "cli/serve/tabs.h"

struct server {
    struct site site;
    struct tabs tabs;
};

/* A daemon without threads, which takes over the listening socket. NULL on failure. */
struct MHD_Daemon *start_answering(struct server *server, int listener);

#endif
