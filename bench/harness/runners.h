/* The contestants from this project: the baselines, and the generated code. */
#ifndef BENCH_RUNNERS_H
#define BENCH_RUNNERS_H

#include "batch.h"

#define EACH_MAIN_WORKLOAD(X) X(table) X(league) X(letter) X(comments)
#define EACH_TERMINATED_WORKLOAD(X) X(league) X(letter) X(comments)

#define DECLARE_BUFFERED(name) batch_runner run_plain_##name, run_struct_##name, run_context_##name;
#define DECLARE_CHUNKED(name)                                                      \
    batch_runner stream_plain_##name, stream_struct_##name, stream_context_##name; \
    batch_runner pull_struct_##name, pull_context_##name;
#define DECLARE_TERMINATED(name) batch_runner run_plain_terminated_##name, run_terminated_##name;

EACH_MAIN_WORKLOAD(DECLARE_BUFFERED)
EACH_MAIN_WORKLOAD(DECLARE_CHUNKED)
EACH_TERMINATED_WORKLOAD(DECLARE_TERMINATED)
DECLARE_BUFFERED(status)
DECLARE_BUFFERED(feed)

#endif
