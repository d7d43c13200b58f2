file(GLOB suites CONFIGURE_DEPENDS */flags)
foreach(flags IN LISTS suites)
    cmake_path(GET flags PARENT_PATH suite)
    cmake_path(GET suite FILENAME name)
    add_test(NAME structs_${name}
        COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/suite.sh ${suite} ${CMAKE_CURRENT_BINARY_DIR}/${name}
                $<TARGET_FILE:pfyc> $<TARGET_FILE:pfy_whole_runtime>
                ${CMAKE_C_COMPILER} "${CMAKE_C_FLAGS}")
    set_tests_properties(structs_${name} PROPERTIES SKIP_RETURN_CODE 77 LABELS structs)
endforeach()

foreach(name messages guesses class_messages)
    add_test(NAME structs_${name} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${name}.sh)
    set_tests_properties(structs_${name} PROPERTIES LABELS structs
        ENVIRONMENT "PATH=$<TARGET_FILE_DIR:pfyc>:$ENV{PATH};CC=${CMAKE_C_COMPILER}")
endforeach()

add_test(NAME structs_constant_builds COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/constants.sh)
set_tests_properties(structs_constant_builds PROPERTIES LABELS structs ENVIRONMENT
    "PATH=$<TARGET_FILE_DIR:pfyc>:$ENV{PATH};CC=${CMAKE_C_COMPILER};CFLAGS=${CMAKE_C_FLAGS};RUNTIME=$<TARGET_FILE:pfy_whole_runtime>")

add_test(NAME structs_joined COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/joined.sh)
set_tests_properties(structs_joined PROPERTIES LABELS structs ENVIRONMENT
    "PATH=$<TARGET_FILE_DIR:pfyc>:$ENV{PATH};CC=${CMAKE_C_COMPILER};CFLAGS=${CMAKE_C_FLAGS};RUNTIME=$<TARGET_FILE:pfy_whole_runtime>")

add_test(NAME structs_objects COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/objects.sh)
set_tests_properties(structs_objects PROPERTIES LABELS structs ENVIRONMENT
    "PATH=$<TARGET_FILE_DIR:pfyc>:$ENV{PATH};CFLAGS=${CMAKE_C_FLAGS};RUNTIME=$<TARGET_FILE:pfy_whole_runtime>")

if(TARGET pfy::jansson)
    add_test(NAME structs_values COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/values.sh)
    set_tests_properties(structs_values PROPERTIES LABELS structs ENVIRONMENT
        "PATH=$<TARGET_FILE_DIR:pfyc>:$ENV{PATH};CC=${CMAKE_C_COMPILER};CFLAGS=${CMAKE_C_FLAGS};RUNTIME=$<TARGET_FILE:pfy_whole_runtime>")
endif()

# The suites build the driver for themselves. This copy gives it the project's own checks.
set(sample ${CMAKE_CURRENT_BINARY_DIR}/driver_sample)
file(CONFIGURE OUTPUT ${sample}/templates.h
    CONTENT "#include \"arrays.h\"\n#define TEMPLATES(X) X(arrays, ARRAYS_MAX_SIZE)\n")
add_custom_command(OUTPUT ${sample}/arrays.h DEPENDS pfyc lists/arrays.pfy lists/store.h VERBATIM
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/lists
    COMMAND pfyc arrays.pfy --struct=store_t --header=store.h --pull -o ${sample}/arrays.c)
add_library(structs_driver OBJECT driver.c ${sample}/arrays.h)
target_include_directories(structs_driver PRIVATE ${sample} lists)
target_link_libraries(structs_driver PRIVATE pfy::runtime)
pfy_strict_warnings(structs_driver)
