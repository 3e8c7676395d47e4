# Installs the build into a folder of its own, builds the clients against it, and runs all from there.
set(work ${BUILD}/package-test)
file(REMOVE_RECURSE ${work})
set(quiet OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --prefix ${work}/prefix ${quiet})
execute_process(COMMAND ${CMAKE_COMMAND} -S ${SOURCE} -B ${work}/example -G ${GENERATOR}
    -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_PREFIX_PATH=${work}/prefix ${quiet})
execute_process(COMMAND ${CMAKE_COMMAND} --build ${work}/example COMMAND_ERROR_IS_FATAL ANY)

foreach(name qcustomplot-qt6 qcustomplot2)
    execute_process(COMMAND ${CMAKE_COMMAND} -S ${SOURCE}/find_qcustomplot -B ${work}/${name} -G ${GENERATOR}
        -DCMAKE_CXX_COMPILER=${COMPILER} -DNAME=${name} ${quiet})
endforeach()

function(expect pattern)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${work} OUTPUT_VARIABLE output ENCODING UTF-8 COMMAND_ERROR_IS_FATAL ANY)
    if(NOT output MATCHES "${pattern}")
        message(FATAL_ERROR "${ARGN} printed:\n${output}")
    endif()
endfunction()

# The FBS tables' example has a depth of 22 cm, and the first KORSIS example chooses DN/OD 250.
expect("^0\\.220[0-9]* m" ${work}/example/example)
expect("КОРСИС.*DN/OD.250" ${work}/prefix/bin/gradeline calc korsis --flow 25l/s --slope 0.45% --lang ru)
expect("^kept" ${work}/example/release_1)
expect("^kept" ${work}/example/release_1_1)
