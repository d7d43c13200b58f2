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

add_test(NAME structs_messages COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/messages.sh)
set_tests_properties(structs_messages PROPERTIES LABELS structs
    ENVIRONMENT "PATH=$<TARGET_FILE_DIR:pfyc>:$ENV{PATH};CC=${CMAKE_C_COMPILER}")
