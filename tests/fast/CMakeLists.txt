file(GLOB checks CONFIGURE_DEPENDS *.c)

# With this build's own options and runtime, so under its sanitisers too.
add_executable(check_fast_paths ${checks})
target_include_directories(check_fast_paths PRIVATE ${PROJECT_SOURCE_DIR}/runtime)
target_link_libraries(check_fast_paths PRIVATE pfy::runtime)
pfy_strict_warnings(check_fast_paths)
add_test(NAME fast_paths COMMAND check_fast_paths 100)

# With a runtime of its own. Skipped where the compiler or the emulator is not installed.
function(add_variant name compiler emulator runtime_flags check_flags)
    add_test(NAME fast_paths_${name}
        COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/variant.sh ${CMAKE_CURRENT_BINARY_DIR}/${name}
                ${compiler} ${emulator} ${runtime_flags} ${check_flags} ${ARGN})
    set_tests_properties(fast_paths_${name} PROPERTIES SKIP_RETURN_CODE 77)
endfunction()

add_variant(small_runtime ${CMAKE_C_COMPILER} env -Os "-O1 -DSMALL_RUNTIME" 25)
add_variant(words ${CMAKE_C_COMPILER} env "-O2 -U__SSE2__ -U__ARM_NEON" -O0 1)
add_variant(neon aarch64-linux-gnu-gcc qemu-aarch64 -O2 "-O1 -static" 1)
add_variant(big_endian powerpc-linux-gnu-gcc qemu-ppc -O2 "-O1 -static" 1)
