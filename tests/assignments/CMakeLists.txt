# Each starter gets the test assignment_ID, which proves the checks in the folder of that name here.
# Their trials are the slow test assignment_ID_trials.

workbook_test_program(prove_assignment ../workbook/prove/prove.c)
target_link_libraries(prove_assignment PRIVATE workbook_judge)
add_dependencies(prove_assignment workbook)
if(TARGET workbook_guest)
    add_dependencies(prove_assignment workbook_guest)
endif()

file(GLOB starters CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/labs/*/assignments/*/main.c")
foreach(main IN LISTS starters)
    get_filename_component(starter "${main}" DIRECTORY)
    get_filename_component(id "${starter}" NAME)
    file(STRINGS "${main}" is_step REGEX "<lab/")
    if(WORKBOOK_SANITIZE)
        # Trials test the checks more than the checker, so those of two assignments are enough here. A plain program has no
        # sanitizer, and workbook_plain tests the checker's part.
        if(id MATCHES "^(02-hidden-padding|05-prism)$")
            workbook_slow_test(assignment_${id}_trials prove_assignment ${id} --trials)
        endif()
        if(is_step)
            workbook_test(assignment_${id} prove_assignment ${id} --solution)
        endif()
        continue()
    endif()
    if(is_step)
        workbook_test(assignment_${id} prove_assignment ${id} --no-trials)
    else() # each run of a plain program starts a display
        workbook_slow_test(assignment_${id} prove_assignment ${id} --no-trials)
    endif()
    workbook_slow_test(assignment_${id}_trials prove_assignment ${id} --trials)
endforeach()
