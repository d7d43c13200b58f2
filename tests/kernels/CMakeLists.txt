# The flags decide which of their two variants the kernels become, so they are built once for each.
file(GLOB kernels CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/runtime/kernels/*.c)
foreach(variant IN ITEMS fast:-O2 small:-Os)
    string(REPLACE ":" ";" variant ${variant})
    list(GET variant 0 name)
    list(GET variant 1 flag)
    pfy_add_unit_test(test_kernels_${name} test_kernels.c ${kernels}
        ${PROJECT_SOURCE_DIR}/runtime/builtins/pfy_builtin_real.c)
    target_compile_options(test_kernels_${name} PRIVATE ${flag})
endforeach()
