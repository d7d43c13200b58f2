# Each folder holds a program, its templates and the C that one released pfyc made from them. None
# of it may ever be edited: today's runtime must build and run the stored C, and today's pfyc must
# make the same text from the stored templates.
file(GLOB programs */main.c)
foreach(program IN LISTS programs)
    cmake_path(GET program PARENT_PATH folder)
    cmake_path(GET folder FILENAME version)
    add_test(NAME compatibility_${version} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/check.sh
        ${folder} $<TARGET_FILE_DIR:pfyc> ${PROJECT_SOURCE_DIR}/include $<TARGET_FILE:pfy_runtime>
        "${CMAKE_C_COMPILER} ${CMAKE_C_FLAGS}")
endforeach()
