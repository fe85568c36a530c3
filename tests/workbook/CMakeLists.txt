# Each C file here is a test of the `workbook` command.

file(GLOB sources CONFIGURE_DEPENDS *.c)
foreach(source IN LISTS sources)
    get_filename_component(name "${source}" NAME_WE)
    workbook_test_program(workbook_test_${name} "${source}")
    target_link_libraries(workbook_test_${name} PRIVATE workbook_judge)
    add_dependencies(workbook_test_${name} workbook)
    if(name MATCHES "^(characters|grading|lab_copies|own_course|plain|trust)$")
        add_dependencies(workbook_test_${name} 00_first_program) # which brings the doctor's library
        workbook_slow_test(workbook_${name} workbook_test_${name})
    else()
        workbook_test(workbook_${name} workbook_test_${name})
    endif()
endforeach()

add_dependencies(workbook_test_characters workbook_strays)
target_link_libraries(workbook_test_building PRIVATE workbook_build)
target_link_libraries(workbook_test_eject PRIVATE workbook_build)
target_link_libraries(workbook_test_random_runs PRIVATE workbook_checker)
workbook_slow_test(workbook_building_libraries workbook_test_building --slow)

add_subdirectory(intake)
add_subdirectory(marks)
