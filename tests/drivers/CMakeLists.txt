# The other tests again, on other drivers: DRIVER/TEST, such as zink/sweep_04_draw_modes. See docs/drivers.md.
# This folder is added last, when all of those tests are known.

foreach(name IN ITEMS devices plain blame)
    workbook_test_program(drivers_${name} ${name}.c)
    workbook_test(drivers_${name} drivers_${name})
endforeach()

if(WORKBOOK_SANITIZE)
    return()
endif()

workbook_test_program(drivers_identify identify.c)
workbook_test_program(drivers_steps steps.c)
list(JOIN labs " " lab_names)
target_compile_definitions(drivers_steps PRIVATE LAB_NAMES="${lab_names}")
workbook_test(drivers_harness sh "${CMAKE_CURRENT_SOURCE_DIR}/harness.sh" "${PROJECT_BINARY_DIR}")

get_property(release_tests GLOBAL PROPERTY WORKBOOK_TEST_NAMES)
set(known_faults "${CMAKE_CURRENT_SOURCE_DIR}/known_faults.txt")

function(test_on driver test program)
    if(TARGET ${program})
        set(program $<TARGET_FILE:${program}>)
    endif()
    workbook_slow_test(${driver}/${test}
        sh "${CMAKE_CURRENT_SOURCE_DIR}/expect_faults.sh" "${known_faults}" ${driver}/${test}
        sh "${CMAKE_CURRENT_SOURCE_DIR}/with.sh" ${driver} "${program}" ${ARGN})
    set_property(TEST ${driver}/${test} APPEND PROPERTY ENVIRONMENT "WORKBOOK_BUILD=${PROJECT_BINARY_DIR}")
endfunction()

set(pictures "${CMAKE_CURRENT_BINARY_DIR}/llvmpipe")
file(MAKE_DIRECTORY "${pictures}")
test_on(llvmpipe drivers_steps drivers_steps --save "${pictures}")
set_tests_properties(llvmpipe/drivers_steps PROPERTIES FIXTURES_SETUP llvmpipe_pictures)

# A driver runs every step, and the tests whose names begin with one of these patterns.
function(driver name)
    test_on(${name} drivers_steps drivers_steps "${pictures}")
    set_tests_properties(${name}/drivers_steps PROPERTIES FIXTURES_REQUIRED llvmpipe_pictures)

    set(patterns drivers_plain drivers_blame ${ARGN})
    list(JOIN patterns "|" pattern)
    set(tests ${release_tests})
    list(FILTER tests INCLUDE REGEX "^(${pattern})")
    foreach(test IN LISTS tests)
        get_property(command GLOBAL PROPERTY WORKBOOK_COMMAND_${test})
        # An assignment's other answers test the checker, and not the driver.
        list(TRANSFORM command REPLACE "^--no-trials$" --solution)
        test_on(${name} ${test} ${command})
    endforeach()
endfunction()

foreach(name IN ITEMS zink gl33 mesa26 mesa26_zink)
    driver(${name} sweep_ doctor watching assignment_)
endforeach()
driver(gl41 sweep_ doctor watching assignment_1[3-7]) # gl33 runs the assignments that need no more
driver(reused_names doctor watching) # mesa26 reuses names too, and runs the rest
driver(softpipe)
test_on(zink shader_cache sh "${CMAKE_CURRENT_SOURCE_DIR}/shader_cache.sh" "${PROJECT_BINARY_DIR}")

# A known fault of a test that is never run could not be found out when it ends.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${known_faults}")
file(STRINGS "${known_faults}" rows REGEX "^[a-z]")
list(TRANSFORM rows REPLACE " .*" "")
foreach(test IN LISTS rows)
    if(NOT TEST ${test})
        message(SEND_ERROR "${known_faults} names ${test}, but there is no such test.")
    endif()
endforeach()
