# The other scripts build pfy afresh many times, so .ci/run runs them. And an installed runtime that
# needs a sanitiser is not what other people's builds would get.
if(PFY_INSTALL AND NOT CMAKE_C_FLAGS MATCHES "-fsanitize")
    add_test(NAME installed COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/installed.sh)
    set_tests_properties(installed PROPERTIES ENVIRONMENT "PFY_BUILD_DIR=${PROJECT_BINARY_DIR}")
else()
    pfy_skip_test(installed "it needs PFY_INSTALL and no sanitiser")
endif()
