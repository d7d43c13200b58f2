include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# Under share/, where a search for any kind of machine looks.
set(package_folder ${CMAKE_INSTALL_DATADIR}/cmake/pfy)
set(runtime_sources_folder ${CMAKE_INSTALL_DATADIR}/pfy/runtime)
set(pkgconfig_folder ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
set(staging ${PROJECT_BINARY_DIR}/package_files)

# The .pc files find the prefix from where they are, so that `cmake --install --prefix` works.
cmake_path(RELATIVE_PATH CMAKE_INSTALL_PREFIX OUTPUT_VARIABLE prefix_from_pkgconfig
    BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
foreach(kind IN ITEMS BINDIR INCLUDEDIR LIBDIR)
    cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_${kind} OUTPUT_VARIABLE relative_${kind}
        BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX})
endforeach()

file(GLOB headers ${watch_for_new_files} include/*.h include/*.hpp)
list(FILTER headers EXCLUDE REGEX "/pfy_json\\.h$")
configure_file(cmake/pfy.pc.in ${staging}/pfy.pc @ONLY)
install(TARGETS pfy_runtime EXPORT pfyTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT pfyTargets NAMESPACE pfy:: DESTINATION ${package_folder})
install(FILES ${headers} TYPE INCLUDE)
install(DIRECTORY include/pfy TYPE INCLUDE)
install(DIRECTORY ${flat_runtime}/ DESTINATION ${runtime_sources_folder})
install(FILES ${staging}/pfy.pc DESTINATION ${pkgconfig_folder})

if(TARGET pfy_json)
    configure_file(cmake/pfy_json.pc.in ${staging}/pfy_json.pc @ONLY)
    install(TARGETS pfy_json EXPORT pfyJsonTargets)
    install(EXPORT pfyJsonTargets NAMESPACE pfy:: DESTINATION ${package_folder})
    install(FILES include/pfy_json.h TYPE INCLUDE)
    install(FILES ${staging}/pfy_json.pc DESTINATION ${pkgconfig_folder})
endif()

if(TARGET pfyc)
    configure_file(docs/pfyc.1.in ${staging}/pfyc.1 @ONLY)
    install(TARGETS pfyc)
    install(FILES ${staging}/pfyc.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

    include(cmake/Completion.cmake)
    _pfy_write_completion(${PROJECT_SOURCE_DIR}/compiler ${staging}/pfyc.bash)
    install(FILES ${staging}/pfyc.bash RENAME pfyc
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()

get_property(switches GLOBAL PROPERTY _pfy_switches)
configure_package_config_file(cmake/pfyConfig.cmake.in ${staging}/pfyConfig.cmake
    INSTALL_DESTINATION ${package_folder} PATH_VARS CMAKE_INSTALL_BINDIR runtime_sources_folder
    NO_SET_AND_CHECK_MACRO NO_CHECK_REQUIRED_COMPONENTS_MACRO)
write_basic_package_version_file(${staging}/pfyConfigVersion.cmake
    COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
file(GLOB modules ${watch_for_new_files} cmake/Pfy*.cmake)
install(FILES ${staging}/pfyConfig.cmake ${staging}/pfyConfigVersion.cmake ${modules}
    DESTINATION ${package_folder})
