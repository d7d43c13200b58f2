pfy_add_unit_test(test_pack test_pack.c)

# Small builds unpack through the stack, and never straight into the buffer.
set(core ${PROJECT_SOURCE_DIR}/runtime/core)
pfy_add_unit_test(test_pack_small test_pack.c
    ${core}/pfy_unpack.c ${core}/pfy_pull_packed.c ${core}/pfy_writer.c)
target_compile_options(test_pack_small PRIVATE -Os)

add_executable(measure_packing EXCLUDE_FROM_ALL measure.c)
set_target_properties(measure_packing PROPERTIES C_STANDARD 11)
target_link_libraries(measure_packing PRIVATE pfyc_core)
pfy_strict_warnings(measure_packing)
