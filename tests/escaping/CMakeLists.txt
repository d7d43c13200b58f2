add_library(escaping_support STATIC awkward.c rendering.c)
set_target_properties(escaping_support PROPERTIES C_STANDARD 11)
target_link_libraries(escaping_support PUBLIC pfyc_core)
pfy_strict_warnings(escaping_support)

function(add_escaping_test name)
    pfy_add_unit_test(test_escaping_${name} test_${name}.c)
    target_link_libraries(test_escaping_${name} PRIVATE escaping_support ${ARGN})
endfunction()

add_escaping_test(escapers)
add_escaping_test(messages)

# These hand the output to the readers that it is meant for.
if(TARGET pfy::json)
    add_escaping_test(json pfy::json)
else()
    pfy_skip_test(test_escaping_json "Jansson is not installed")
endif()

pkg_check_modules(EXPAT IMPORTED_TARGET expat)
if(EXPAT_FOUND)
    add_escaping_test(xml PkgConfig::EXPAT)
else()
    pfy_skip_test(test_escaping_xml "expat is not installed")
endif()

find_library(CSV_LIBRARY csv)
if(CSV_LIBRARY)
    add_escaping_test(csv ${CSV_LIBRARY})
else()
    pfy_skip_test(test_escaping_csv "libcsv is not installed")
endif()

pkg_check_modules(YAML IMPORTED_TARGET yaml-0.1)
if(YAML_FOUND)
    add_escaping_test(yaml PkgConfig::YAML)
else()
    pfy_skip_test(test_escaping_yaml "libyaml is not installed")
endif()

if(UNIX)
    add_escaping_test(programs)
    target_compile_definitions(test_escaping_programs PRIVATE C_COMPILER="${CMAKE_C_COMPILER}"
        PROMETHEUS_READER="${CMAKE_CURRENT_SOURCE_DIR}/read_metrics.py")
else()
    pfy_skip_test(test_escaping_programs "it needs a Unix shell")
endif()

find_program(NODE_PROGRAM NAMES node nodejs)
if(NODE_PROGRAM AND UNIX)
    add_escaping_test(js)
    target_compile_definitions(test_escaping_js PRIVATE NODE="${NODE_PROGRAM}")

    add_executable(script_places script_places.c)
    set_target_properties(script_places PROPERTIES C_STANDARD 11)
    target_link_libraries(script_places PRIVATE pfyc_core)
    pfy_strict_warnings(script_places)
    add_test(NAME script_places COMMAND ${NODE_PROGRAM}
        ${CMAKE_CURRENT_SOURCE_DIR}/test_script_places.js $<TARGET_FILE:script_places>)
    set_tests_properties(script_places PROPERTIES SKIP_RETURN_CODE 77)
else()
    message(STATUS "Without node, no engine or parser checks the scripts that templates write")
endif()

# scripts/test-browser opens what this writes.
add_executable(browser_page browser_page.c)
set_target_properties(browser_page PROPERTIES C_STANDARD 11)
target_link_libraries(browser_page PRIVATE escaping_support)
pfy_strict_warnings(browser_page)

add_test(NAME escaping_typed COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/typed.sh)
set_tests_properties(escaping_typed PROPERTIES ENVIRONMENT
    "PATH=$<TARGET_FILE_DIR:pfyc>:$ENV{PATH};CC=${CMAKE_C_COMPILER};CFLAGS=${CMAKE_C_FLAGS};RUNTIME=$<TARGET_FILE:pfy_whole_runtime>")
