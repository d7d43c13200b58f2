file(GLOB scripts CONFIGURE_DEPENDS *.sh)
foreach(script IN LISTS scripts)
    cmake_path(GET script STEM name)
    add_test(NAME cli_${name} COMMAND bash ${script})
    set_tests_properties(cli_${name} PROPERTIES
        ENVIRONMENT "PATH=$<TARGET_FILE_DIR:pfyc>:$ENV{PATH};CC=${CMAKE_C_COMPILER}")
endforeach()
