/* Other ways to render the four workloads. Each has its data and templates ready before timing. */
#ifndef BENCH_PEERS_H
#define BENCH_PEERS_H

#ifdef __cplusplus
extern "C" {
#endif

#include "dataset.h"
#include "runners.h"

#define DECLARE_PEERS(name)                                                 \
    batch_runner run_snprintf_##name, run_fmt_##name, run_ctemplate_##name, \
        run_quicktemplate_##name;

EACH_MAIN_WORKLOAD(DECLARE_PEERS)
batch_runner run_fmt_status;

binder bind_ctemplate, bind_quicktemplate;

#ifdef __cplusplus
}
#endif

#endif
