# Cases are JSON, so there is no runner without Jansson.
if(NOT TARGET pfy::json)
    pfy_skip_test(cases "Jansson is not installed")
    return()
endif()

# Optimising takes gcc three times as long with sanitisers, which see the fast paths in other tests.
set(case_flags "${CMAKE_C_FLAGS}")
if(CMAKE_C_FLAGS MATCHES "-fsanitize")
    string(APPEND case_flags " -O0")
endif()

add_executable(conformance
    main.c batch.c cases.c compiler_checks.c process.c spell.c toolchain.c target/functions.c)
set_target_properties(conformance PROPERTIES C_STANDARD 11)
target_link_libraries(conformance PRIVATE pfyc_core)
target_compile_definitions(conformance PRIVATE
    BUILT_PFYC="$<TARGET_FILE:pfyc>"
    BUILT_RUNTIME="$<TARGET_FILE:pfy_whole_runtime>"
    BUILD_COMPILER="${CMAKE_C_COMPILER}"
    BUILD_FLAGS="${case_flags}"
    RUNTIME_HEADERS="${PROJECT_SOURCE_DIR}/include"
    TARGET_SOURCES="${CMAKE_CURRENT_SOURCE_DIR}/target")
add_dependencies(conformance pfyc)
pfy_strict_warnings(conformance)

file(GLOB case_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/cases/*.jsonl)
foreach(file IN LISTS case_files)
    cmake_path(GET file STEM name)
    add_test(NAME cases_${name} COMMAND conformance ${file})
    set_tests_properties(cases_${name} PROPERTIES LABELS cases)
endforeach()

if(NOT CMAKE_C_FLAGS MATCHES "-fsanitize")
    add_test(NAME conformance_runner
        COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/self_test.sh $<TARGET_FILE:conformance>
            ${PROJECT_SOURCE_DIR}/tests/cases)
else()
    pfy_skip_test(conformance_runner "its spoilt programs cannot link a sanitised runtime")
endif()
