# Builds against an installed workbook, or with -DWORKBOOK_URL=... against a git repository of it.
cmake_minimum_required(VERSION 3.21)
project(NAME LANGUAGES C)

if(WORKBOOK_URL)
    include(FetchContent)
    FetchContent_Declare(workbook GIT_REPOSITORY "${WORKBOOK_URL}" GIT_TAG main)
    FetchContent_MakeAvailable(workbook)
else()
    find_package(workbook 1 REQUIRED)
endif()

add_executable(NAME main.c)
target_link_libraries(NAME PRIVATE workbook::lab)
