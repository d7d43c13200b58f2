/* What the generator leaves for the test: each random template, and the code made from it. */
#ifndef TESTS_PROPERTY_SUBJECT_H
#define TESTS_PROPERTY_SUBJECT_H

#include "compilation.h"
#include "model.h"

/* One template in one binding. `data` is a context or a struct model. */
struct compiled {
    pfy_status (*render)(pfy_writer *out, const void *data);
    size_t state_size;
    pfy_writer *(*start)(void *state, const void *data);
    pfy_status (*read)(void *state, char *buf, size_t size, size_t *len);
};

struct subject {
    const char *text;
    struct options options;
    const struct compiled *with_context, *with_struct; /* the first may be NULL */
    size_t max_size;                                   /* 0 if there is none */
};

static inline void bind_to_model(struct arena *arena, struct options *options)
{
    options->struct_name = "model";
    names_add(arena, &options->headers, MODEL_HEADER);
    names_add(arena, &options->fields, "key=hex");
    names_add(arena, &options->fields, "gateway=ip");
}

extern const struct subject subjects[];
extern const size_t subject_count;

#define DEFINE_COMPILED(name)                                                           \
    static pfy_status name##_any_render(pfy_writer *out, const void *data)              \
    {                                                                                   \
        return name##_render(out, data);                                                \
    }                                                                                   \
    static pfy_writer *name##_any_start(void *state, const void *data)                  \
    {                                                                                   \
        name##_start(state, data);                                                      \
        return name##_writer(state);                                                    \
    }                                                                                   \
    static pfy_status name##_any_read(void *state, char *buf, size_t size, size_t *len) \
    {                                                                                   \
        return name##_read(state, buf, size, len);                                      \
    }                                                                                   \
    static const struct compiled name = {name##_any_render, sizeof(name##_state),       \
                                         name##_any_start, name##_any_read}

#endif
