if(NOT TARGET conformance)
    return()
endif()

add_test(NAME docs_templates COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/examples.sh
    test_template_examples test_faults_are_noticed)
set(tests docs_templates)

# Programs link the installed runtime with plain flags, which a sanitised one would not allow.
if(PFY_INSTALL AND NOT CMAKE_C_FLAGS MATCHES "-fsanitize")
    add_test(NAME docs_commands
        COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/examples.sh test_command_examples)
    list(APPEND tests docs_commands)
endif()
set_tests_properties(${tests} PROPERTIES ENVIRONMENT "PFY_BUILD_DIR=${PROJECT_BINARY_DIR}")
