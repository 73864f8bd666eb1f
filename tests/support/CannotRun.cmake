# A suite or test that cannot run says so, in a list that CTest shows after its summary.

set(not_run_list "${PROJECT_BINARY_DIR}/not-run.txt")
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/CTestCustom.cmake" @ONLY CONTENT [[
set(CTEST_CUSTOM_PRE_TEST "cp /dev/null \"@not_run_list@\"")
set(CTEST_CUSTOM_POST_TEST "cat \"@not_run_list@\"")
]])

# suite_needs(NAME PART...) sets can_run by whether the build has each optional PART. If it has not, the test NAME
# is one that says so.
function(suite_needs name)
  set(absent)
  set(cause left-out)
  foreach(part ${ARGN})
    if(NOT HAVE_${part})
      list(APPEND absent CENTRONICS_WITH_${part})
      # It was wanted, so a library is missing.
      if(CENTRONICS_WITH_${part})
        set(cause missing)
      endif()
    endif()
  endforeach()
  if(NOT absent)
    set(can_run ON PARENT_SCOPE)
    return()
  endif()
  set(can_run OFF PARENT_SCOPE)
  list(JOIN absent ", " absent)
  add_test(NAME ${name} COMMAND "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/cannot-run" ${cause}
    "${name} cannot run: this build lacks a part that it needs. See ${absent} in docs/installing.md.")
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 ENVIRONMENT "CENTRONICS_NOT_RUN=${not_run_list}")
endfunction()
