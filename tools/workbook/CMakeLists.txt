# The `workbook` command: assignments, their checker, grading, and the doctor for any program.

# How two frames are compared is a library of its own, so that the tests can link it.
file(GLOB sources CONFIGURE_DEPENDS judge/*.c)
add_library(workbook_judge STATIC ${sources})
target_include_directories(workbook_judge PUBLIC "${PROJECT_SOURCE_DIR}/common" "${PROJECT_SOURCE_DIR}/tools")
target_link_libraries(workbook_judge PUBLIC workbook::lab workbook_cjson workbook_stb)
workbook_strict(workbook_judge)

# So is building a program from its source.
file(GLOB sources CONFIGURE_DEPENDS build/*.c)
add_library(workbook_build STATIC ${sources})
target_include_directories(workbook_build PUBLIC "${PROJECT_SOURCE_DIR}/common" "${PROJECT_SOURCE_DIR}/tools")
target_link_libraries(workbook_build PUBLIC workbook::lab workbook_stb)
workbook_strict(workbook_build)

# So are the checker, and finding the hand-ins in a download, which needs the checker's assignments.
file(GLOB sources CONFIGURE_DEPENDS checker/*.c)
add_library(workbook_checker STATIC ${sources})
target_link_libraries(workbook_checker PUBLIC workbook_build workbook_judge)
target_compile_definitions(workbook_checker PRIVATE WORKBOOK_VERSION="${PROJECT_VERSION}")
workbook_strict(workbook_checker)

file(GLOB sources CONFIGURE_DEPENDS intake/*.c)
add_library(workbook_intake STATIC ${sources})
target_link_libraries(workbook_intake PUBLIC workbook_checker)
workbook_strict(workbook_intake)

file(GLOB sources CONFIGURE_DEPENDS *.c student/*.c grading/*.c doctor/*.c eject/*.c sheet/*.c gradescope/*.c)
add_executable(workbook ${sources})
target_link_libraries(workbook PRIVATE workbook_intake workbook_checker workbook_build workbook_judge)
file(GLOB scripts CONFIGURE_DEPENDS gradescope/*.sh)
workbook_embed(workbook bundle_gradescope FILES ${scripts})
target_compile_definitions(workbook PRIVATE WORKBOOK_VERSION="${PROJECT_VERSION}")
set_source_files_properties(build/places.c PROPERTIES COMPILE_DEFINITIONS
    "SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";BUILD_DIR=\"${PROJECT_BINARY_DIR}\";C_COMPILER=\"${CMAKE_C_COMPILER}\"")
# An installed copy looks on the PATH for the kind of compiler that built its library.
set(compiler $<IF:$<BOOL:${MSVC}>,cl,$<IF:$<BOOL:${WIN32}>,gcc,cc>>)
target_compile_definitions(workbook_build PRIVATE "INSTALLED_COMPILER=\"${compiler}\""
    "GUEST_LIBRARY=\"lib/workbook/workbook-doctor${CMAKE_SHARED_MODULE_SUFFIX}\"")
workbook_strict(workbook)

# Only `grade` and `gradescope` need libarchive. The Windows zip is built without it.
if(NOT WORKBOOK_BUNDLE)
    workbook_find(archive HEADER archive.h LIBRARY archive OPTIONAL)
endif()
if(TARGET workbook_archive)
    target_link_libraries(workbook_intake PUBLIC workbook_archive)
    target_compile_definitions(workbook_intake PUBLIC WORKBOOK_HAS_LIBARCHIVE)
endif()

# `run` builds this one when a lab does not compile.
add_executable(workbook_strays EXCLUDE_FROM_ALL strays/main.c)
target_include_directories(workbook_strays PRIVATE "${PROJECT_SOURCE_DIR}/common" "${PROJECT_SOURCE_DIR}/tools")
target_link_libraries(workbook_strays PRIVATE workbook::lab)
set_target_properties(workbook_strays PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}/lib/workbook>")
workbook_strict(workbook_strays)
