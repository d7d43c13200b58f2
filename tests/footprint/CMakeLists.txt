# scripts/footprint builds the real images. Here the probes get a header, for warnings and for lint.
set(workloads ${PROJECT_SOURCE_DIR}/bench/workloads)

add_library(footprint_probes OBJECT stream.c pull.c snprintf.c device_by_hand.c letter_context.c
    letter_struct.c settings_struct.c)
pfy_add_templates(footprint_probes ${workloads}/letter.pfy --name=page --pull
    --struct=letter --header=${workloads}/data.h)
pfy_strict_warnings(footprint_probes)
