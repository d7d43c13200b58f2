# The flags decide which of its two variants pfy_real.c becomes, so it is built once for each.
foreach(variant IN ITEMS fast:-O2 small:-Os)
    string(REPLACE ":" ";" variant ${variant})
    list(GET variant 0 name)
    list(GET variant 1 flag)
    pfy_add_unit_test(test_reals_${name} test_reals.c
        ${PROJECT_SOURCE_DIR}/runtime/numbers/pfy_real.c)
    target_compile_options(test_reals_${name} PRIVATE ${flag})
endforeach()
