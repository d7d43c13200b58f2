# The targets `package`, for a .deb, and `package_source`, for a source archive.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The pfy maintainers" CACHE STRING "The maintainer that a .deb names")
set(CPACK_PACKAGE_VENDOR pfy)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS libjansson-dev)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "pfyc turns a template into a C function that renders it with no parsing and
no heap. This package holds the compiler, the runtime and its headers.")
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_PACKAGE_FILE_NAME pfy-${PROJECT_VERSION})

# AssembleSources.cmake fills the archive. CPack's own way would take every file that lies about.
set(CPACK_INSTALL_SCRIPTS ${PROJECT_SOURCE_DIR}/cmake/AssembleSources.cmake)
set(CPACK_SOURCE_IGNORE_FILES ".")
set(CPACK_PFY_RE2C ${RE2C_EXECUTABLE})
set(CPACK_PFY_BISON ${BISON_EXECUTABLE})

include(CPack)
