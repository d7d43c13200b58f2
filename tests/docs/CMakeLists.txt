if(NOT TARGET conformance)
    pfy_skip_test(docs_templates "Jansson is not installed")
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
else()
    pfy_skip_test(docs_commands "it needs PFY_INSTALL and no sanitiser")
endif()
set_tests_properties(${tests} PROPERTIES ENVIRONMENT "PFY_BUILD_DIR=${PROJECT_BINARY_DIR}")
