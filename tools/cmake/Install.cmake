# What `cmake --install` and CPack deliver. The tree works wherever it is put: tools/workbook/build/places.c finds
# share/workbook from bin/workbook.

get_property(labs GLOBAL PROPERTY WORKBOOK_LAB_TARGETS)
install(TARGETS ${labs} workbook DESTINATION bin)
if(TARGET workbook_guest)
    install(TARGETS workbook_guest DESTINATION lib/workbook)
endif()

# The assignments, with what their checker needs, and the source of the labs and their library, to read and to eject.
install(DIRECTORY labs shaders common DESTINATION share/workbook
    PATTERN CMakeLists.txt EXCLUDE PATTERN "*.cmake" EXCLUDE PATTERN ".*" EXCLUDE)
if(NOT WORKBOOK_SANITIZE)
    include(tools/cmake/Solutions.cmake)
endif()
install(FILES "${PROJECT_BINARY_DIR}/installed/one_file.rsp" "${PROJECT_BINARY_DIR}/installed/model.rsp"
    DESTINATION share/workbook)

# The library.
include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/workbook")
install(TARGETS workbook_lab workbook_bare workbook_geometry workbook_model EXPORT workbook
    DESTINATION "${CMAKE_INSTALL_LIBDIR}" INCLUDES DESTINATION include)
install(DIRECTORY common/include/lab DESTINATION include)
install(EXPORT workbook NAMESPACE workbook:: FILE workbookTargets.cmake DESTINATION "${package_folder}")
write_basic_package_version_file(installed/workbookConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES tools/cmake/workbookConfig.cmake common/cmake/Dependencies.cmake common/cmake/packages.txt
    "${PROJECT_BINARY_DIR}/installed/workbookConfigVersion.cmake" DESTINATION "${package_folder}")
install(FILES "${PROJECT_BINARY_DIR}/installed/workbook.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
if(WORKBOOK_BUNDLE)
    install(DIRECTORY "${WORKBOOK_BUNDLE}/include" "${WORKBOOK_BUNDLE}/lib" DESTINATION .)
endif()

# The manual: the site if `./run docs` has built it, or else its Markdown.
set(documents share/doc/workbook)
install(CODE "
    set(manual [[${PROJECT_SOURCE_DIR}/build/site/]])
    if(NOT EXISTS \"\${manual}index.html\")
        set(manual [[${PROJECT_SOURCE_DIR}/docs/]])
    endif()
    file(INSTALL \"\${manual}\" DESTINATION \"\${CMAKE_INSTALL_PREFIX}/${documents}/manual\" MESSAGE_NEVER)")
if(WIN32)
    install(FILES tools/scripts/windows/README.txt DESTINATION .)
endif()

# Debian's notices leave out the long licences, and name a folder that other systems do not have.
function(install_licences_named_in notice)
    file(READ "${notice}" text)
    string(REGEX MATCHALL "/usr/share/common-licenses/[-A-Za-z0-9.]*[A-Za-z0-9]" paths "${text}")
    list(REMOVE_DUPLICATES paths)
    foreach(path IN LISTS paths)
        if(EXISTS "${path}")
            cmake_path(GET path FILENAME name)
            file(REAL_PATH "${path}" path)
            install(FILES "${path}" DESTINATION ${documents}/notices/common-licenses RENAME ${name}.txt)
        endif()
    endforeach()
endfunction()

# Installs the notice of something that is built into the programs. The other arguments are its packages' names.
function(install_notice name)
    foreach(package IN ITEMS ${name} ${ARGN})
        set(vcpkg "${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET}")
        file(GLOB found "${WORKBOOK_BUNDLE}/share/${package}/copyright" "${vcpkg}/share/${package}/copyright")
        if(NOT found)
            file(GLOB found /usr/share/doc/${package}/copyright /usr/share/licenses/${package}/*
                 "$ENV{MINGW_PREFIX}/share/licenses/${package}/*")
        endif()
        if(found)
            list(GET found 0 found)
            file(REAL_PATH "${found}" found)
            install(FILES "${found}" DESTINATION ${documents}/notices RENAME ${name}.txt)
            install_licences_named_in("${found}")
            return()
        endif()
    endforeach()
    install(CODE "message(WARNING \"No notice of ${name} was found. Add it before you pass this copy on.\")")
endfunction()

install_notice(dejavu fonts-dejavu-core ttf-dejavu dejavu-sans-fonts)
install_notice(stb libstb-dev stb-devel)
install_notice(cglm libcglm-dev)
if(WIN32) # elsewhere these are the system's shared libraries
    foreach(name IN ITEMS glew freeglut cjson meshoptimizer assimp)
        if(TARGET workbook_${name})
            install_notice(${name})
        endif()
    endforeach()
endif()
if(EXISTS "${WORKBOOK_BUNDLE}/share/assimp") # what its readers are built from
    install_notice(rapidjson)
    install_notice(utfcpp)
endif()
if(TARGET workbook_backtrace)
    install_notice(libbacktrace)
endif()
if(MINGW)
    install_notice(mingw-w64 mingw-w64-common crt)
    install_notice(gcc-runtime gcc-mingw-w64-base gcc-libs)
endif()

# Sets `result` to the Debian packages in the rows of packages.txt that match.
function(debian_packages pattern result)
    file(STRINGS common/cmake/packages.txt rows REGEX "${pattern}")
    list(FILTER rows EXCLUDE REGEX "^(lab|grade) +(cmake|ninja|dejavu|archive) ") # needed only to build the workbook itself
    list(TRANSFORM rows REPLACE "^[^ ]+ +[^ ]+ +([^ ]+).*" "\\1")
    string(REGEX REPLACE "[,;]" ", " names "${rows}")
    set(${result} "${names}" PARENT_SCOPE)
endfunction()

# Checking an assignment compiles it, so the compiler and the headers are dependencies too.
debian_packages("^lab " CPACK_DEBIAN_PACKAGE_DEPENDS)
debian_packages("^(model|film|grade|display|cxx|glfw|sdl|glm) " CPACK_DEBIAN_PACKAGE_RECOMMENDS)
string(APPEND CPACK_DEBIAN_PACKAGE_RECOMMENDS ", fonts-wqy-microhei | fonts-noto-cjk") # for Chinese text
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_PACKAGE_CONTACT "unmaintained local build" CACHE STRING "The Maintainer field of the .deb")
set(CPACK_PACKAGE_DESCRIPTION "Labs in C and GLSL, assignments with a checker, a manual, and the library behind them.")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
set(CPACK_STRIP_FILES ON)
find_program(WORKBOOK_SHLIBDEPS dpkg-shlibdeps)
if(WIN32)
    set(CPACK_GENERATOR ZIP)
    set(CPACK_SYSTEM_NAME windows)
elseif(WORKBOOK_SHLIBDEPS)
    set(CPACK_GENERATOR TGZ DEB)
else()
    set(CPACK_GENERATOR TGZ)
endif()
include(CPack)
