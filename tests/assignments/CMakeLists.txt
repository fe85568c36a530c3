# Each starter gets the test assignment_ID, which proves the checks in the folder of that name here.
# It tries the first of their trials, and the slow test assignment_ID_trials tries the others.

workbook_test_program(prove_assignment ../workbook/prove/prove.c)
target_link_libraries(prove_assignment PRIVATE workbook_judge)
add_dependencies(prove_assignment workbook)

file(GLOB starters CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/labs/*/assignments/*/main.c")
foreach(main IN LISTS starters)
    get_filename_component(starter "${main}" DIRECTORY)
    get_filename_component(id "${starter}" NAME)
    workbook_test(assignment_${id} prove_assignment ${id} --first-trial)

    # A check.json that is missing or broken is left for the test above to explain.
    set(check "${CMAKE_CURRENT_SOURCE_DIR}/${id}/check.json")
    if(EXISTS "${check}")
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${check}")
        file(READ "${check}" json)
        string(JSON trials ERROR_VARIABLE ignored LENGTH "${json}" trials)
        if(trials GREATER 1)
            workbook_slow_test(assignment_${id}_trials prove_assignment ${id} --other-trials)
        endif()
    endif()
endforeach()
