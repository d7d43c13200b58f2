file(GLOB examples CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(example IN LISTS examples)
    cmake_path(GET example PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()

# This one has only a Makefile, which needs an installed pfy. Here its C is built with the rest.
add_executable(invitation makefile/main.c)
pfy_add_templates(invitation makefile/invitation.pfy)
pfy_strict_warnings(invitation)
