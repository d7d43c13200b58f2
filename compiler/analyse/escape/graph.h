/* The orders in which a template's texts and tags can be written. */
#ifndef PFYC_ESCAPE_GRAPH_H
#define PFYC_ESCAPE_GRAPH_H

#include "analyse/escape/results.h"
#include "analyse/escape/rules.h"

enum vertex_kind {
    VERTEX_POINT, /* writes nothing: paths part or meet here */
    VERTEX_TEXT,
    VERTEX_TAG
};

struct edge {
    struct vertex *from, *to;
    struct edge *next_out, *next_in;
    struct node **link; /* where a node would run on this edge alone; NULL if nowhere */
    bool tied;          /* see csv_quotes.c */
};

/* A position that some path brings to a vertex. */
struct arrival {
    const void *position;
    struct vertex *vertex;
    struct arrival *next, *next_pending;
};

struct vertex {
    enum vertex_kind kind;
    unsigned marks;    /* see csv_quotes.c */
    struct node *node; /* of a point, its statement or tag; NULL at the template's ends */
    struct results results;
    struct edge *out, *in;
    struct arrival *arrivals;
    const struct refusal *fault; /* of the paths through here */
    struct vertex *next;
};

/* The first vertex is the template's start, and the others follow it in the source's order. */
struct vertex *graph_build(struct arena *arena, struct node **body);

#endif
