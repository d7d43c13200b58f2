foreach(subject IN ITEMS conversions dates functions)
    pfy_add_unit_test(test_${subject} test_${subject}.c calls.c)
endforeach()

# Writes every locale as generated code would hold it, for the next test to compile.
add_executable(emit_locales emit_locales.c)
target_link_libraries(emit_locales PRIVATE pfyc_core)
pfy_strict_warnings(emit_locales)
add_custom_command(OUTPUT emitted_locales.inc DEPENDS emit_locales VERBATIM
    COMMAND emit_locales emitted_locales.inc)

pfy_add_unit_test(test_locales test_locales.c calls.c emitted_locales.inc)
target_include_directories(test_locales PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
